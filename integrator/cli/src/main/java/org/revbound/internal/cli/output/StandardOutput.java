package org.revbound.internal.cli.output;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;

/** Standard output that ends the process quietly once its reader has gone, as other tools do under {@code | head}. */
final class StandardOutput extends FilterOutputStream {
    /** What a shell reports for a process that SIGPIPE ended. */
    private static final int READER_GONE = 141;

    StandardOutput() {
        super(new FileOutputStream(FileDescriptor.out));
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        try {
            out.write(bytes, offset, length);
        } catch (IOException e) {
            if ("Broken pipe".equals(e.getMessage())) {
                Runtime.getRuntime().halt(READER_GONE);
            }
            throw e;
        }
    }
}
