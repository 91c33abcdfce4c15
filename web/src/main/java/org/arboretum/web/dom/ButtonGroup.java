package org.arboretum.web.dom;

import java.util.ArrayList;
import java.util.List;
import org.teavm.jso.JSBody;

/** Buttons of which at most one is pressed. The Tab key stops at the group once, and the arrows move inside it. */
public final class ButtonGroup {
    private final Tag tag;
    private final List<Tag> buttons = new ArrayList<>();
    private int pressed = -1;

    public ButtonGroup(Tag tag) {
        this.tag = tag.with("role", "toolbar");
    }

    public Tag tag() {
        return tag;
    }

    /** Appends the button and returns it. */
    public Tag add(Tag button) {
        int index = buttons.size();
        buttons.add(button);
        tag.add(button.with("tabindex", index == 0 ? "0" : "-1").on("keydown", event -> move(event, index)));
        return button;
    }

    /** Presses the button at this index, or none for -1. */
    public void press(int index) {
        for (int i = 0; i < buttons.size(); i++) {
            buttons.get(i).pressed(i == index);
        }
        if (index != pressed && index >= 0) {
            stopAt(index);
            // Measuring lays the page out, which the next frame does anyway.
            Tag button = buttons.get(index);
            FrameScheduler.next(() -> reveal(tag, button));
        }
        pressed = index;
    }

    public void clear() {
        tag.clear();
        buttons.clear();
        pressed = -1;
    }

    private void move(UiEvent event, int from) {
        int count = buttons.size();
        int rightward = tag.closest("[dir=rtl]") == null ? 1 : -1;
        int to = switch (event.getKey()) {
            case "ArrowLeft" -> (from + count - rightward) % count;
            case "ArrowRight" -> (from + count + rightward) % count;
            case "ArrowUp" -> (from + count - 1) % count;
            case "ArrowDown" -> (from + 1) % count;
            case "Home" -> 0;
            case "End" -> count - 1;
            default -> -1;
        };
        if (to >= 0 && !event.withCommand()) {
            event.preventDefault();
            stopAt(to);
            buttons.get(to).focus();
        }
    }

    private void stopAt(int index) {
        for (int i = 0; i < buttons.size(); i++) {
            buttons.get(i).with("tabindex", i == index ? "0" : "-1");
        }
    }

    /** Scrolls the group alone, where scrollIntoView would move the page too. */
    @JSBody(
            params = {"group", "button"},
            script = "var all = group.getBoundingClientRect(), one = button.getBoundingClientRect();"
                    + "group.scrollBy(Math.min(one.left - all.left - 24, Math.max(0, one.right - all.right + 24)),"
                    + "Math.min(one.top - all.top, Math.max(0, one.bottom - all.bottom)));")
    private static native void reveal(Tag group, Tag button);
}
