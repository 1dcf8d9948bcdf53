package photocurve.web.guards;

import jakarta.servlet.ReadListener;
import jakarta.servlet.ServletInputStream;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import photocurve.web.Settings;

/** A request whose body ends in a refusal once it is too long or too late, and whose start can be looked at first. */
final class BoundedRequest extends HttpServletRequestWrapper {
    /** A body up to this size arrives whole before it takes a place in a lane, so a slow station holds up no other. */
    static final int HEAD_BYTES = 512 * 1024;

    private final Settings limits;
    private final Deadline deadline;
    private final Body body = new Body();
    private final byte[] start;
    private ByteArrayInputStream head = new ByteArrayInputStream(new byte[0]);
    private long bytesRead;

    BoundedRequest(HttpServletRequest request, Settings limits, Deadline deadline) throws IOException {
        super(request);
        this.limits = limits;
        this.deadline = deadline;
        if (request.getContentLengthLong() > limits.maxBody().toBytes()) {
            throw limits.bodyTooLarge();
        }
        start = body.readNBytes(HEAD_BYTES);
        head = new ByteArrayInputStream(start);
    }

    /** The bytes that this request counts for: the most allowed if they are not known, as for a workbook, which unpacks. */
    long weigh(boolean form) {
        long size = start.length < HEAD_BYTES ? start.length : getContentLengthLong();
        return size < 0 || mayHoldArchive(form) ? limits.maxBody().toBytes() : size;
    }

    /** A workbook, like any ZIP archive, starts with PK. In a form it follows an empty line, perhaps beyond what has been seen. */
    private boolean mayHoldArchive(boolean form) {
        if (form) {
            return start.length == HEAD_BYTES || new String(start, StandardCharsets.ISO_8859_1).contains("\r\n\r\nPK");
        }
        return start.length > 1 && start[0] == 'P' && start[1] == 'K';
    }

    @Override
    public ServletInputStream getInputStream() {
        return body;
    }

    private final class Body extends ServletInputStream {
        private boolean finished;

        @Override
        public int read() throws IOException {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
        }

        @Override
        public int read(byte[] bytes, int offset, int length) throws IOException {
            if (head.available() > 0) {
                return head.read(bytes, offset, length);
            }
            int count = getRequest().getInputStream().read(bytes, offset, length);
            finished = count < 0;
            bytesRead += Math.max(count, 0);
            if (bytesRead > limits.maxBody().toBytes()) {
                throw limits.bodyTooLarge();
            }
            deadline.check();
            return count;
        }

        @Override
        public boolean isFinished() {
            return finished && head.available() == 0;
        }

        @Override
        public boolean isReady() {
            return true;
        }

        @Override
        public void setReadListener(ReadListener listener) {
            throw new UnsupportedOperationException("Bodies are read in the request's thread.");
        }
    }
}
