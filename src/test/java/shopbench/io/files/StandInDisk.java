package shopbench.io.files;

import static net.bytebuddy.matcher.ElementMatchers.isPublic;

import java.io.IOException;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.nio.file.spi.FileSystemProvider;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import net.bytebuddy.ByteBuddy;
import net.bytebuddy.implementation.InvocationHandlerAdapter;

/** The real disk, seen through a file system that fails as a network share or Windows would. */
final class StandInDisk {
    /** Hears of each call of a {@link FileSystemProvider} before it is made, and may throw instead. */
    interface Quirk {
        void before(String method, List<Object> arguments) throws IOException;
    }

    private final FileSystem real = FileSystems.getDefault();
    private final FileSystemProvider provider;
    private final FileSystem system;

    StandInDisk(Set<String> attributeViews, Quirk quirk) {
        provider = subclass(FileSystemProvider.class, (self, method, arguments) -> {
            quirk.before(method.getName(), Arrays.asList(unwrap(arguments)));
            return forward(real.provider(), method, arguments);
        });
        system = subclass(FileSystem.class, (self, method, arguments) -> switch (method.getName()) {
            case "provider" -> provider;
            case "supportedFileAttributeViews" -> attributeViews;
            default -> forward(real, method, arguments);
        });
    }

    Path view(Path path) {
        return (Path) Proxy.newProxyInstance(Path.class.getClassLoader(), new Class<?>[] {Path.class}, new View(path));
    }

    private final class View implements InvocationHandler {
        private final Path path;

        View(Path path) {
            this.path = path;
        }

        @Override
        public Object invoke(Object self, Method method, Object[] arguments) throws Throwable {
            return method.getName().equals("getFileSystem") ? system : forward(path, method, arguments);
        }
    }

    private Object forward(Object target, Method method, Object[] arguments) throws Throwable {
        try {
            Object result = method.invoke(target, unwrap(arguments));
            return result instanceof Path path ? view(path) : result;
        } catch (InvocationTargetException wrapped) {
            throw wrapped.getCause();
        }
    }

    private static Object[] unwrap(Object[] arguments) {
        return Arrays.stream(arguments == null ? new Object[0] : arguments)
                .map(argument -> argument instanceof Proxy && Proxy.getInvocationHandler(argument) instanceof View view
                        ? view.path
                        : argument)
                .toArray();
    }

    private static <T> T subclass(Class<T> type, InvocationHandler handler) {
        try {
            return new ByteBuddy()
                    .subclass(type)
                    .method(isPublic())
                    .intercept(InvocationHandlerAdapter.of(handler))
                    .make()
                    .load(StandInDisk.class.getClassLoader())
                    .getLoaded()
                    .getConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException failure) {
            throw new IllegalStateException(failure);
        }
    }
}
