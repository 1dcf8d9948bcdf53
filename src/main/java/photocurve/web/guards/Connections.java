package photocurve.web.guards;

import java.nio.channels.SocketChannel;
import java.util.Comparator;
import org.apache.coyote.http11.Http11NioProtocol;
import org.apache.tomcat.util.net.NioEndpoint;
import org.apache.tomcat.util.net.SocketWrapperBase;
import photocurve.domain.Internal;

/**
 * Tomcat's HTTP, but that the connection which has been idle longest makes way for a new one. Tomcat alone stops accepting
 * at its limit, however idle the others are, and a liveness probe then times out.
 */
@Internal
public final class Connections extends Http11NioProtocol {
    public Connections() {
        super(new Endpoint());
        // With Tomcat's 8 KiB, a lot takes thousands of system calls.
        setProperty("socket.appReadBufSize", "65536");
        setProperty("socket.appWriteBufSize", "65536");
    }

    private static final class Endpoint extends NioEndpoint {
        @Override
        protected boolean setSocketOptions(SocketChannel accepted) {
            if (getMaxConnections() > 0 && getConnectionCount() >= getMaxConnections() * 15L / 16) {
                getConnections().stream()
                        .filter(Endpoint::isIdle)
                        .map(NioSocketWrapper.class::cast)
                        .min(Comparator.comparingLong(open -> Math.max(open.getLastRead(), open.getLastWrite())))
                        .ifPresent(Endpoint::closeIfIdle);
            }
            return super.setSocketOptions(accepted);
        }

        /** A thread holds the lock while it serves a request, and a request that has partly arrived keeps a processor. */
        private static boolean isIdle(SocketWrapperBase<?> connection) {
            return !connection.getLock().isLocked() && connection.getCurrentProcessor() == null;
        }

        private static void closeIfIdle(SocketWrapperBase<?> connection) {
            if (connection.getLock().tryLock()) {
                try {
                    if (connection.getCurrentProcessor() == null) {
                        connection.close();
                    }
                } finally {
                    connection.getLock().unlock();
                }
            }
        }
    }
}
