package org.tubeworks.tests.control;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.tubeworks.solver.Extension;

/**
 * Plain data as bytes. It takes numbers, text, arrays, collections, matrices, and the project's
 * records and classes that hold nothing else. So it refuses lambdas, threads and solvers.
 */
final class PlainData {
  /** The bytes name a class by its place here, for no one bundle can load them all. */
  final List<Class<?>> classes = new ArrayList<>();

  private final Map<Object, Integer> written = new IdentityHashMap<>();
  private final List<Object> read = new ArrayList<>();

  private enum Tag {
    VALUE,
    SEEN,
    ARRAY,
    LIST,
    SET,
    OPTIONAL,
    OPTIONAL_INT,
    OBJECT
  }

  byte[] write(Object value) throws IOException, ReflectiveOperationException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      write(value, out);
    }
    return bytes.toByteArray();
  }

  Object read(byte[] bytes) throws IOException, ReflectiveOperationException {
    return read(new ObjectInputStream(new ByteArrayInputStream(bytes)));
  }

  private void write(Object value, ObjectOutputStream out)
      throws IOException, ReflectiveOperationException {
    if (value == null
        || value instanceof Number
        || value instanceof Boolean
        || value instanceof String
        || value.getClass().isArray() && value.getClass().componentType().isPrimitive()) {
      out.writeByte(Tag.VALUE.ordinal());
      out.writeObject(value);
      return;
    }
    if (written.containsKey(value)) {
      out.writeByte(Tag.SEEN.ordinal());
      out.writeInt(written.get(value));
      return;
    }
    Class<?> type =
        value instanceof Enum<?> constant ? constant.getDeclaringClass() : value.getClass();
    Tag tag = Tag.OBJECT;
    List<Object> parts = new ArrayList<>();
    if (value instanceof Object[] array) {
      tag = Tag.ARRAY;
      parts.addAll(Arrays.asList(array));
    } else if (value instanceof Collection<?> all) {
      tag = value instanceof Set ? Tag.SET : Tag.LIST;
      parts.addAll(all);
    } else if (value instanceof Optional<?> maybe) {
      tag = Tag.OPTIONAL;
      parts.add(maybe.orElse(null));
    } else if (value instanceof OptionalInt maybe) {
      tag = Tag.OPTIONAL_INT;
      maybe.ifPresent(parts::add);
    } else if (value instanceof Enum<?> constant) {
      parts.add(constant.ordinal());
    } else if (type.isHidden()
        || type.isAnonymousClass()
        || !type.getName().matches("org\\.(tubeworks|ejml\\.data)\\..*")
        || value instanceof AutoCloseable
        || value instanceof Extension) {
      throw new IOException(type.getName() + " is not plain data");
    } else {
      for (Field field : fieldsOf(type)) {
        parts.add(field.get(value));
      }
    }
    if (!classes.contains(type)) {
      classes.add(type);
    }
    out.writeByte(tag.ordinal());
    out.writeInt(classes.indexOf(type));
    out.writeInt(parts.size());
    for (Object part : parts) {
      write(part, out);
    }
    written.put(value, written.size());
  }

  private Object read(ObjectInputStream in) throws IOException, ReflectiveOperationException {
    Tag tag = Tag.values()[in.readByte()];
    if (tag == Tag.VALUE || tag == Tag.SEEN) {
      return tag == Tag.VALUE ? in.readObject() : read.get(in.readInt());
    }
    Class<?> type = classes.get(in.readInt());
    Object[] parts =
        (Object[])
            Array.newInstance(tag == Tag.ARRAY ? type.componentType() : Object.class, in.readInt());
    for (int k = 0; k < parts.length; k++) {
      parts[k] = read(in);
    }
    Object value =
        switch (tag) {
          case ARRAY -> parts;
          case LIST -> Collections.unmodifiableList(Arrays.asList(parts));
          case SET -> Set.of(parts);
          case OPTIONAL -> Optional.ofNullable(parts[0]);
          case OPTIONAL_INT -> Stream.of(parts).mapToInt(Integer.class::cast).findFirst();
          default ->
              type.isEnum() ? type.getEnumConstants()[(Integer) parts[0]] : made(type, parts);
        };
    read.add(value);
    return value;
  }

  private static Object made(Class<?> type, Object[] parts) throws ReflectiveOperationException {
    List<Field> fields = fieldsOf(type);
    if (type.isRecord()) {
      Constructor<?> canonical =
          type.getDeclaredConstructor(fields.stream().map(Field::getType).toArray(Class<?>[]::new));
      canonical.setAccessible(true);
      return canonical.newInstance(parts);
    }
    // As Java's serialization does, it runs none of the class's constructors.
    Class<?> factory =
        ClassLoader.getPlatformClassLoader().loadClass("sun.reflect.ReflectionFactory");
    Constructor<?> blank =
        (Constructor<?>)
            factory
                .getMethod("newConstructorForSerialization", Class.class, Constructor.class)
                .invoke(
                    factory.getMethod("getReflectionFactory").invoke(null),
                    type,
                    Object.class.getConstructor());
    Object value = blank.newInstance();
    for (int k = 0; k < parts.length; k++) {
      fields.get(k).set(value, parts[k]);
    }
    return value;
  }

  private static List<Field> fieldsOf(Class<?> type) {
    List<Field> fields =
        Stream.<Class<?>>iterate(type, Objects::nonNull, Class::getSuperclass)
            .flatMap(each -> Stream.of(each.getDeclaredFields()))
            .filter(field -> !Modifier.isStatic(field.getModifiers()))
            .toList();
    fields.forEach(field -> field.setAccessible(true));
    return fields;
  }
}
