package org.arboretum.web.animation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.arboretum.link.Playback;
import org.arboretum.link.Selection;
import org.arboretum.link.Sweep;
import org.arboretum.message.ControlsMessages;
import org.arboretum.message.Message;
import org.arboretum.param.Parameter;
import org.arboretum.tree.Animation;
import org.arboretum.tree.Edition;
import org.arboretum.tree.Tree;
import org.arboretum.web.dom.Localiser;
import org.arboretum.web.dom.Tag;
import org.arboretum.web.state.GrownTree;
import org.arboretum.web.state.Session;
import org.jspecify.annotations.Nullable;

/** A menu of a tree's own animations and of the numbers that may be swept, with fields for a sweep's range. */
public final class AnimationPicker {
    /** Follows a number's name in the menu, since an animation may have the same name. */
    private static final String SWEEP = ":";

    private final Tag menu = Tag.of("select").label(ControlsMessages.playerAnimation());
    private final Message none;
    private final @Nullable SweepFields fields;
    /** The last range of each number, by its entry in the menu. */
    private final Map<String, Sweep> sweeps = new HashMap<>();

    private final List<Parameter> numbers = new ArrayList<>();
    private final Session session;
    private List<Animation> own = List.of();
    private Tree tree;
    private String offered = "";
    private String followed = "";
    private int size;

    /**
     * Offers nothing until it is shown a tree.
     *
     * @param none names a first entry that stands for no animation, or is empty
     * @param changed runs when the user has chosen
     */
    public AnimationPicker(Session session, Message none, Runnable changed) {
        this.session = session;
        this.none = none;
        tree = session.tree();
        fields = Edition.isFull() && !session.isLimited()
                ? new SweepFields(sweep -> sweep.check(tree), sweep -> sweeps.put(menu.getValue(), sweep), changed)
                : null;
        menu.on("change", event -> {
            showFields(true);
            changed.run();
        });
    }

    public Tag menu() {
        return menu;
    }

    /** Only the playground and its dialogs have fields. Students keep to the teacher's ranges. */
    public Tag fields() {
        return fields == null ? Tag.of("span").visible(false) : fields.tag();
    }

    /** How many animations and sweeps are on offer. */
    public int size() {
        return size;
    }

    /** False while the fields hold a range that is wrong. */
    public boolean isValid() {
        return fields == null || fields.isValid();
    }

    /** Offers what suits the tree, and selects the session's latest animation if that is new. */
    public void show(GrownTree base) {
        if (!base.tree().family().equals(tree.family())) {
            sweeps.clear();
            offered = "";
            menu.clear();
        }
        tree = base.tree();
        Playback latest = session.latestPlayback();
        Animation asked = latest.animation().equals(followed)
                ? null
                : latest.animationOf(tree, base.facts().animations());
        Sweep sweep = asked == null ? null : Playback.of(asked, 0, true).sweep();
        if (Edition.isFull() && sweep != null) {
            sweeps.put(sweep.parameter().name() + SWEEP, sweep);
        }
        boolean everything = !session.isLimited() || session.controls().has(Selection.PLAY);
        own = everything || sweeps.isEmpty() ? base.facts().animations() : List.of();
        if (Edition.isFull()) {
            listNumbers(everything);
        }
        fill();
        followed = latest.animation();
        if (asked != null) {
            menu.setValue(sweep == null ? asked.name() : sweep.parameter().name() + SWEEP);
        }
        showFields(false);
    }

    public void selectNone() {
        menu.setValue("");
        showFields(false);
    }

    /** Null for the entry that stands for none, and where nothing is on offer. */
    public @Nullable Animation chosen() {
        Sweep sweep = chosenSweep();
        return Edition.isFull() && sweep != null
                ? sweep.animation(own)
                : new Playback(menu.getValue(), 0, false).animationOf(tree, own);
    }

    private void listNumbers(boolean everything) {
        numbers.clear();
        List<Parameter> used = Sweep.numbersOf(tree);
        for (Parameter parameter : tree.family().parameters()) {
            boolean given =
                    !session.isLimited() || (everything && session.controls().has(parameter.name()));
            boolean known = sweeps.containsKey(parameter.name() + SWEEP)
                    && !tree.family().ignores(tree, parameter);
            if (known || (given && used.contains(parameter))) {
                numbers.add(parameter);
            }
        }
    }

    private @Nullable Sweep chosenSweep() {
        String entry = menu.getValue();
        if (Edition.isFull() && entry.endsWith(SWEEP) && !sweeps.containsKey(entry)) {
            Parameter number = Tree.parameter(tree.family(), entry.replace(SWEEP, ""));
            sweeps.put(entry, Sweep.alongSlider(tree, number, session.controls().limit(number.name())));
        }
        return sweeps.get(entry);
    }

    private void showFields(boolean anew) {
        if (Edition.isFull() && fields != null) {
            fields.show(chosenSweep(), anew);
        }
    }

    private void fill() {
        StringBuilder entries = new StringBuilder();
        for (Animation one : own) {
            entries.append(one.name()).append(Localiser.text(one.title(), menu));
        }
        for (Parameter number : numbers) {
            entries.append(number.name()).append(SWEEP);
        }
        size = own.size() + numbers.size();
        if (offered.contentEquals(entries)) {
            return;
        }
        offered = entries.toString();
        String selected = menu.getValue();
        menu.clear();
        if (!none.isEmpty()) {
            menu.option("", none);
        }
        for (Animation one : own) {
            menu.option(one.name(), one.title()).flag("selected", one.name().equals(selected));
        }
        Tag group = numbers.isEmpty() ? menu : menu.optionGroup(ControlsMessages.sweepGroup());
        for (Parameter number : numbers) {
            String entry = number.name() + SWEEP;
            group.option(entry, number.label()).flag("selected", entry.equals(selected));
        }
    }
}
