package org.tubeworks.model.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.impl.ResourceImpl;
import org.tubeworks.model.Study;

/** Lets any EMF resource set load and save .tube files. */
public final class StudyResourceFactory implements Resource.Factory {
  @Override
  public Resource createResource(URI uri) {
    return new StudyResource(uri);
  }

  private static final class StudyResource extends ResourceImpl {
    StudyResource(URI uri) {
      super(uri);
    }

    @Override
    protected void doLoad(InputStream in, Map<?, ?> options) throws IOException {
      getContents().add(StudyFiles.read(in.readNBytes(StudyFiles.MAX_BYTES + 1)));
    }

    @Override
    public void save(Map<?, ?> options) throws IOException {
      Study study = study();
      if (getURI().isFile()) {
        StudyFiles.write(study, Path.of(getURI().toFileString()));
        setModified(false);
      } else {
        super.save(options);
      }
    }

    @Override
    protected void doSave(OutputStream out, Map<?, ?> options) throws IOException {
      out.write(StudyFiles.print(study()).getBytes(StandardCharsets.UTF_8));
    }

    /** A resource whose load failed is empty, and must not overwrite its file. */
    private Study study() throws IOException {
      if (getContents().size() == 1 && getContents().get(0) instanceof Study study) {
        return study;
      }
      throw new IOException(getURI() + " holds no study, so it was not saved.");
    }
  }
}
