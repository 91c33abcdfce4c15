package org.arboretum.site.pages;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import ognl.MethodFailedException;
import ognl.ObjectMethodAccessor;
import ognl.ObjectPropertyAccessor;
import ognl.OgnlContext;
import ognl.OgnlException;
import ognl.OgnlRuntime;
import org.arboretum.message.Language;
import org.arboretum.message.Message;
import org.arboretum.site.scores.Ranking;
import org.arboretum.site.scores.ScoreSheet;
import org.arboretum.tree.Family;
import org.arboretum.tree.Model;
import org.jspecify.annotations.Nullable;

/**
 * Reads {@code plate.title} in a template as {@code plate.title()}, or as {@code plate.title(language)}. A message is
 * put into the site's language on its way, so a template sees only strings. OGNL itself looks for getters, and its
 * search for a record's methods is slow and passes over names that start with "set".
 */
final class ViewAccessor extends ObjectPropertyAccessor {
    /** OGNL has one set of accessors for the whole process, so the language cannot be a field. */
    private static final ThreadLocal<Language> LANGUAGE = new ThreadLocal<>();

    private static final Map<Class<?>, Map<String, Method>> PROPERTIES = new ConcurrentHashMap<>();

    static {
        for (Class<?> view : List.of(Record.class, Family.class, Model.class, ScoreSheet.class, Ranking.class)) {
            OgnlRuntime.setPropertyAccessor(view, new ViewAccessor());
            OgnlRuntime.setMethodAccessor(view, new Calls());
        }
    }

    /** Fills a template on this thread. */
    static String inLanguage(Language language, Supplier<String> filling) {
        LANGUAGE.set(language);
        try {
            return filling.get();
        } finally {
            LANGUAGE.remove();
        }
    }

    @Override
    public @Nullable Object getProperty(OgnlContext context, Object target, Object name) throws OgnlException {
        Method property = property(target, name.toString());
        return inWords(property == null ? super.getProperty(context, target, name) : read(target, property));
    }

    /** The same for an expression with brackets, such as {@code site.trees(3)}. */
    private static final class Calls extends ObjectMethodAccessor {
        @Override
        public @Nullable Object callMethod(OgnlContext context, Object target, String name, Object[] arguments)
                throws MethodFailedException {
            Method property = arguments.length == 0 ? property(target, name) : null;
            return inWords(
                    property == null ? super.callMethod(context, target, name, arguments) : read(target, property));
        }
    }

    private static @Nullable Object read(Object target, Method property) throws MethodFailedException {
        try {
            return property.getParameterCount() == 0
                    ? property.invoke(target)
                    : property.invoke(target, LANGUAGE.get());
        } catch (InvocationTargetException | IllegalAccessException e) {
            throw new MethodFailedException(target, property.getName(), e);
        }
    }

    private static @Nullable Object inWords(@Nullable Object value) {
        if (value instanceof List<?> list && !list.isEmpty() && list.get(0) instanceof Message) {
            return list.stream().map(ViewAccessor::inWords).toList();
        }
        return value instanceof Message message ? message.in(LANGUAGE.get()) : value;
    }

    private static @Nullable Method property(Object target, String name) {
        return PROPERTIES
                .computeIfAbsent(target.getClass(), ViewAccessor::propertiesOf)
                .get(name);
    }

    private static Map<String, Method> propertiesOf(Class<?> type) {
        return Arrays.stream(type.getDeclaredMethods())
                .filter(method -> Modifier.isPublic(type.getModifiers() & method.getModifiers()) && !method.isBridge())
                .filter(method -> method.getParameterCount() == 0
                        || List.of(method.getParameterTypes()).equals(List.of(Language.class)))
                .collect(Collectors.toMap(
                        Method::getName, method -> method, (one, other) -> one.getParameterCount() > 0 ? one : other));
    }
}
