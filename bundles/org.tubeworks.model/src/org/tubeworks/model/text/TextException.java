package org.tubeworks.model.text;

/** A number, matrix or profile cannot be read. The message holds the cause and the remedy. */
public final class TextException extends Exception {
  private static final long serialVersionUID = 1L;

  private final String fault;
  private final String remedy;

  /** Both arguments are whole sentences. */
  public TextException(String fault, String remedy) {
    super(fault + " " + remedy);
    this.fault = fault;
    this.remedy = remedy;
  }

  /** What is wrong. */
  public String fault() {
    return fault;
  }

  /** What to do about it. */
  public String remedy() {
    return remedy;
  }

  /** The same fault, with the place where it was found in front. */
  public TextException at(String place) {
    return new TextException(place + ": " + fault, remedy);
  }
}
