package org.arboretum.web.dom;

import java.util.Objects;
import org.arboretum.message.Message;
import org.arboretum.param.Range;
import org.arboretum.param.TypedValue;
import org.arboretum.text.Decimals;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSFunctor;
import org.teavm.jso.JSMethod;
import org.teavm.jso.JSObject;
import org.teavm.jso.JSProperty;

/** An element of the page, with a builder's methods. Words always go in as messages, except through {@link #markup}. */
public interface Tag extends JSObject {
    /** A new element. Classes follow the name after a space: {@code "div row wide"}. */
    static Tag of(String nameAndClasses) {
        return Native.create(nameAndClasses);
    }

    static Tag svg(String name) {
        return Native.createSvg(name);
    }

    static Tag button(Runnable action) {
        return of("button").with("type", "button").on("click", event -> action.run());
    }

    static Tag button(Message label, Runnable action) {
        return button(action).text(label);
    }

    /** Makes an element as {@link #of} does, appends it, and returns the new element. */
    default Tag child(String nameAndClasses) {
        Tag child = of(nameAndClasses);
        append(child);
        return child;
    }

    /** Appends the child and returns this element. */
    default Tag add(Tag child) {
        append(child);
        LanguageScope.adopt(child);
        return this;
    }

    default Tag with(String attribute, String value) {
        if (!value.equals(getAttribute(attribute))) {
            setAttribute(attribute, value);
        }
        return this;
    }

    default Tag with(String attribute, double value) {
        return with(attribute, Decimals.significant(value, 7));
    }

    /** Adds or removes an attribute that has no value, such as hidden or disabled. */
    default Tag flag(String attribute, boolean present) {
        toggleAttribute(attribute, present);
        return this;
    }

    /** Gives the style sheet a number to place something by. */
    default Tag variable(String name, double value) {
        return style("--" + name, Decimals.fixed(value, 4));
    }

    default Tag visible(boolean visible) {
        return flag("hidden", !visible);
    }

    /** The attribute's value, or empty if it is missing. */
    default String attribute(String name) {
        return Objects.requireNonNullElse(getAttribute(name), "");
    }

    /** Unlike the disabled attribute, this leaves the keyboard's place on the button. */
    default Tag available(boolean available) {
        return with("aria-disabled", available ? "false" : "true");
    }

    default Tag pressed(boolean pressed) {
        return with("aria-pressed", pressed ? "true" : "false");
    }

    /** Names an element that shows no text, for screen readers and in a tooltip. */
    default Tag named(Message name) {
        return label(name).tooltip(name);
    }

    /** The name that a screen reader speaks. */
    default Tag label(Message name) {
        return Localiser.word(this, "aria-label", name);
    }

    default Tag tooltip(Message text) {
        return Localiser.word(this, "title", text);
    }

    default Tag placeholder(Message text) {
        return Localiser.word(this, "placeholder", text);
    }

    /** What a screen reader speaks after the name. */
    default Tag description(Message text) {
        return Localiser.word(this, "aria-description", text);
    }

    /** What a screen reader speaks in place of a slider's position. */
    default Tag valueText(Message text) {
        return Localiser.word(this, "aria-valuetext", text);
    }

    default Tag text(Message text) {
        return Localiser.word(this, "", text);
    }

    /** Fills a field with what a visitor reads, where {@link #setValue} takes a link's spelling. */
    default void displayValue(Message value) {
        Localiser.word(this, "value", value);
    }

    /**
     * What a field for a number holds, as a link spells it.
     *
     * @throws org.arboretum.BadInputException if it has two readings within the range
     */
    default String typedValue(Range range) {
        return TypedValue.spell(getValue(), range, Localiser.languageOf(this));
    }

    /** The same once the range has checked it, so that a refusal quotes the field as it stands. */
    default String checkedValue(String name, Range range) {
        return range.canonical(name, typedValue(range), getValue());
    }

    /** Appends an option to a menu, and returns the option. */
    default Tag option(String value, Message text) {
        return child("option").with("value", value).text(text);
    }

    /** Appends a group of options to a menu, and returns the group. */
    default Tag optionGroup(Message heading) {
        return Localiser.word(child("optgroup"), "label", heading);
    }

    default Tag on(String type, Handler handler) {
        addEventListener(type, handler::handle);
        return this;
    }

    /** Sets one CSS property. A content security policy allows this where it forbids a style attribute. */
    @JSBody(
            params = {"property", "value"},
            script = "this.style.setProperty(property, value); return this;")
    Tag style(String property, String value);

    /** Replaces the content by markup that this program wrote, and never by a user's text. */
    @JSProperty("innerHTML")
    void markup(String markup);

    @JSMethod("replaceChildren")
    void clear();

    void append(Tag child);

    void remove();

    void focus();

    void click();

    void select();

    @Nullable
    Tag querySelector(String selector);

    @Nullable
    Tag closest(String selector);

    boolean matches(String selector);

    @Nullable
    String getAttribute(String attribute);

    void setAttribute(String attribute, String value);

    void toggleAttribute(String attribute, boolean present);

    void addEventListener(String type, Listener listener);

    void removeEventListener(String type, Listener listener);

    void setPointerCapture(int pointerId);

    @JSProperty
    @Nullable
    Tag getFirstElementChild();

    @JSProperty
    @Nullable
    Tag getNextElementSibling();

    @JSProperty
    Tag getParentElement();

    @JSProperty
    String getTextContent();

    @JSProperty
    String getValue();

    @JSProperty
    void setValue(String value);

    @JSProperty
    boolean isChecked();

    @JSProperty
    void setChecked(boolean checked);

    @JSProperty
    void setScrollTop(int top);

    /** In the element's own CSS pixels, whatever transforms scale it. */
    @JSProperty
    int getClientWidth();

    @JSProperty
    int getClientHeight();

    /** How many of the screen's pixels one of the element's own covers. */
    @JSBody(script = "return devicePixelRatio * (this.getBoundingClientRect().width / this.offsetWidth || 1);")
    double density();

    /** Reacts to an event. */
    @FunctionalInterface
    interface Handler {
        void handle(UiEvent event);
    }

    /** A handler as the browser holds it. */
    @JSFunctor
    interface Listener extends JSObject {
        void handle(UiEvent event);
    }
}
