package org.arboretum.site.bench;

import java.io.IOException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import org.arboretum.testing.CachingAssets;
import org.jspecify.annotations.Nullable;

/** A build of the generator that is called by reflection, so that two of them can draw in one process. */
final class LoadedBuild {
    private final ClassLoader loader;
    private final Class<?> link;
    private final boolean hasGrowthCache;
    private final Object painter;
    private Object assets;

    private LoadedBuild(ClassLoader loader, String link, boolean hasGrowthCache) throws ReflectiveOperationException {
        this.loader = loader;
        this.link = type(link);
        this.hasGrowthCache = hasGrowthCache;
        painter = type("raster.TilePainter").getConstructor().newInstance();
        assets = newAssets();
    }

    static LoadedBuild current() throws ReflectiveOperationException {
        return new LoadedBuild(LoadedBuild.class.getClassLoader(), "link.Link", true);
    }

    /** Release 10058ec, from a built checkout. It keeps its painted blocks by itself. */
    static LoadedBuild release(Path checkout) throws IOException, ReflectiveOperationException {
        Path jar = checkout.resolve("site/target/arboretum.jar");
        if (!Files.isRegularFile(jar)) {
            throw new IOException("The release is not built: " + jar + " is missing.");
        }
        URL[] path = {jar.toUri().toURL()};
        return new LoadedBuild(new URLClassLoader(path, ClassLoader.getPlatformClassLoader()), "catalogue.Link", false);
    }

    void emptyGrowthCache() throws ReflectiveOperationException {
        assets = newAssets();
    }

    /** From a tree's text to the pixels of a square picture. The quality is FULL or DRAFT. */
    int[] draw(String text, String quality, int side) throws ReflectiveOperationException {
        Object tree = call(link.getMethod("parse", String.class).invoke(null, text), "tree");
        Object model = call(tree, "grow", assets);
        Object scene = method(type("raster.Scene"), "of").invoke(null, tree, model, null, side, side);
        Object drawing = type("raster.Drawing")
                .getConstructor(scene.getClass(), type("raster.Quality"), painter.getClass())
                .newInstance(scene, type("raster.Quality").getField(quality).get(null), painter);
        return (int[]) call(call(drawing, "finish"), "pixels");
    }

    private Object newAssets() throws ReflectiveOperationException {
        return hasGrowthCache
                ? new CachingAssets()
                : type("tree.Assets").getField("NONE").get(null);
    }

    private Class<?> type(String name) throws ClassNotFoundException {
        return loader.loadClass("org.arboretum." + name);
    }

    private static Object call(Object target, String name, @Nullable Object... arguments)
            throws ReflectiveOperationException {
        return method(target.getClass(), name).invoke(target, arguments);
    }

    private static Method method(Class<?> type, String name) throws NoSuchMethodException {
        for (Method method : type.getMethods()) {
            if (method.getName().equals(name)) {
                return method;
            }
        }
        throw new NoSuchMethodException(type.getName() + "." + name);
    }
}
