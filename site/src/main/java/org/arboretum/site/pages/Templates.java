package org.arboretum.site.pages;

import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.arboretum.message.Language;
import org.arboretum.site.io.Failures;
import org.arboretum.site.yaml.Origin;
import org.arboretum.text.Words;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.IEngineConfiguration;
import org.thymeleaf.TemplateEngine;
import org.thymeleaf.context.Context;
import org.thymeleaf.exceptions.TemplateProcessingException;
import org.thymeleaf.templatemode.TemplateMode;
import org.thymeleaf.templateresolver.AbstractConfigurableTemplateResolver;
import org.thymeleaf.templateresource.ITemplateResource;
import org.thymeleaf.templateresource.StringTemplateResource;

/** Thymeleaf, able to see the theme's templates and no other file. Any thread may use it. */
final class Templates {
    private static final Pattern BLANK_LINES = Pattern.compile("\\n(?:[ ]*+\\n)++(?=[ ]++<)");

    private final TemplateEngine engine = new TemplateEngine();
    private final Language language;
    private final boolean linksNameLanguage;

    Templates(Theme theme) {
        language = theme.language();
        linksNameLanguage = !theme.speaksAsSite();
        AbstractConfigurableTemplateResolver resolver = new AbstractConfigurableTemplateResolver() {
            @Override
            protected ITemplateResource computeTemplateResource(
                    IEngineConfiguration configuration,
                    @Nullable String owner,
                    String template,
                    String resourceName,
                    @Nullable String encoding,
                    @Nullable Map<String, Object> attributes) {
                if (!theme.hasTemplate(template)) {
                    throw new TemplateProcessingException("There is no template " + Words.quote(template));
                }
                return new StringTemplateResource(theme.template(template));
            }
        };
        resolver.setTemplateMode(TemplateMode.HTML);
        engine.setTemplateResolver(resolver);
        engine.setMessageResolver(new TemplateMessages(language));
        engine.addDialect(new MessageDialect(language));
    }

    /** @throws TemplateException if a template cannot be filled in */
    byte[] fill(String template, Map<String, Object> variables) {
        try {
            String filled = ViewAccessor.inLanguage(
                    language, () -> engine.process(template, new Context(Locale.ROOT, variables)));
            String html = linksNameLanguage ? LanguageLinks.addTo(filled, language.tag()) : filled;
            return BLANK_LINES.matcher(html).replaceAll("\n").stripLeading().getBytes(StandardCharsets.UTF_8);
        } catch (TemplateProcessingException e) {
            Origin origin = new Origin(Theme.FOLDER + template + ".html", 0);
            Throwable deepest = e;
            for (Throwable cause = e; cause != null; cause = cause.getCause()) {
                if (cause instanceof TemplateProcessingException placed
                        && placed.hasTemplateName()
                        && placed.hasLineAndCol()) {
                    origin = new Origin(Theme.FOLDER + placed.getTemplateName() + ".html", placed.getLine());
                }
                deepest = cause;
            }
            throw new TemplateException(origin, Failures.reason(deepest).replaceFirst(" \\(template: .*", ""), e);
        }
    }
}
