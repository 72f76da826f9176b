package shopbench.api;

import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.Comparator;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a program can use of a class, a line for each fact. As a program, it lists the classes that it is given, which is
 * how a release's file in {@code src/test/resources/api} is made.
 */
final class Signatures {
    static final String ABSTRACT = " is to be implemented";

    private Signatures() {}

    public static void main(String[] classes) throws ClassNotFoundException {
        for (String name : classes) {
            withInnerClasses(Class.forName(name))
                    .flatMap(type -> of(type).stream())
                    .forEach(System.out::println);
        }
    }

    private static Stream<Class<?>> withInnerClasses(Class<?> type) {
        return Stream.concat(
                Stream.of(type),
                Stream.of(type.getDeclaredClasses())
                        .sorted(Comparator.comparing(Class::getName))
                        .flatMap(Signatures::withInnerClasses));
    }

    /** Nothing, unless the class is public. */
    static SortedSet<String> of(Class<?> type) {
        if (!Modifier.isPublic(type.getModifiers())) {
            return new TreeSet<>();
        }
        return Stream.of(
                        Stream.of(kindOf(type)),
                        Stream.of(type.getGenericInterfaces()).map(face -> "implements " + face.getTypeName()),
                        Stream.ofNullable(type.getGenericSuperclass()).map(base -> "extends " + base.getTypeName()),
                        Stream.of(type.getConstructors()).map(constructor -> "new" + parametersOf(constructor)),
                        Stream.of(type.getFields()).map(Signatures::describe),
                        Stream.of(type.getMethods())
                                .filter(method -> !method.isSynthetic()
                                        && method.getDeclaringClass().getName().startsWith("shopbench")
                                        && !Set.of("equals", "hashCode", "toString")
                                                .contains(method.getName()))
                                .map(method -> describe(type, method)))
                .flatMap(facts -> facts)
                .map(fact -> type.getName() + ": " + fact.replaceAll("java\\.(lang|util)\\.(?=[A-Z])", ""))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    private static String kindOf(Class<?> type) {
        return type.isInterface() ? (type.isSealed() ? "sealed interface" : "interface") : "class";
    }

    private static String describe(Field field) {
        return (field.isEnumConstant()
                        ? "constant "
                                + Stream.of(field.getType().getEnumConstants())
                                        .map(each -> ((Enum<?>) each).name())
                                        .toList()
                                        .indexOf(field.getName())
                        : staticIf(field) + field.getGenericType().getTypeName())
                + " " + field.getName();
    }

    private static String describe(Class<?> type, Method method) {
        return staticIf(method) + method.getGenericReturnType().getTypeName() + " " + method.getName()
                + parametersOf(method)
                + (type.isInterface() && Modifier.isAbstract(method.getModifiers()) ? ABSTRACT : "");
    }

    private static String staticIf(Member member) {
        return Modifier.isStatic(member.getModifiers()) ? "static " : "";
    }

    private static String parametersOf(Executable callable) {
        return Stream.of(callable.getGenericParameterTypes())
                        .map(Type::getTypeName)
                        .collect(Collectors.joining(", ", "(", ")"))
                + (callable.isVarArgs() ? " with varargs" : "")
                + Stream.of(callable.getExceptionTypes())
                        .map(thrown -> " throws " + thrown.getName())
                        .collect(Collectors.joining());
    }
}
