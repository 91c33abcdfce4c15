package org.arboretum.fit.table;

import java.util.ArrayList;
import java.util.List;
import org.arboretum.text.Words;

/** What a header says of its column: "Left girth (cm)" is a child's width, as a girth, in centimetres. */
final class Heading {
    private static final List<String> DIAMETERS = Words.split(
            "diameter diameters diam dia d dbh width thickness size ø Ø durchmesser dicke diamètre diametre diámetro diametro",
            ' ');
    private static final List<String> GIRTHS = Words.split(
            "girth girths circumference circ gbh perimeter umfang circonférence circunferencia perímetro", ' ');
    private static final List<String> RADII = Words.split("radius radii rad rayon radio", ' ');
    private static final List<String> FILLERS = Words.split("of the at de du del la if any optional", ' ');

    private static final List<String> PARENTS =
            Words.split("parent mother pid parentid padre madre mère mutter eltern", ' ');
    private static final List<String> TRUNKS = Words.split("trunk stem main below before p stamm tronc tronco", ' ');
    private static final List<String> CHILDREN = Words.split(
            "left right middle centre center child children daughter daughters first second third fourth other extra"
                    + " large larger big bigger thick thicker small smaller thin thinner major minor above after l r a b c"
                    + " links rechts mitte kind gauche droite enfant fille izquierda derecha hijo hija",
            ' ');
    private static final List<String> LIMBS =
            Words.split("branch limb bough segment cylinder cyl node ast branche rama", ' ');
    private static final List<String> IDS = Words.split("id name label no nr num number index code", ' ');
    private static final List<String> GROUPS = Words.split(
            "tree treeid species plant specimen individual site plot stand group team class student tag baum arbre árbol",
            ' ');
    private static final List<String> OTHER_QUANTITIES = Words.split(
            "v fork row angle length height age year date day time ratio area sum total mass weight count order level"
                    + " depth squared exponent note notes comment comments",
            ' ');

    /** What a column holds, as far as its header shows. */
    enum Role {
        /** A parent's width in a table of forks, and its id in a table of branches. */
        PARENT,
        /** A looser word for a parent, which counts only where no column has the plain one. */
        TRUNK,
        CHILD,
        /** A width and nothing more, such as "diameter_mm". */
        WIDTH,
        ID,
        /** The tree, the species or the team that a row belongs to. */
        GROUP,
        OTHER,
        UNKNOWN
    }

    final String text;
    final Role role;

    /** As {@link Cell#unit} spells it, or nothing. */
    final String unit;

    /** The width in diameters: 1, ½ for a radius or π for a girth. It is NaN where the header names no width. */
    final double diameters;

    /** The words that are left without the unit, the kind of width and any digits. */
    private final List<String> subject = new ArrayList<>();

    /** @param unitBelow the column's cell in a row of units, or a blank one */
    Heading(Cell cell, Cell unitBelow) {
        text = cell.text;
        String named = "";
        double measure = Double.NaN;
        for (String word : wordsOf(text + " " + unitBelow.text)) {
            double kind =
                    DIAMETERS.contains(word) ? 1 : GIRTHS.contains(word) ? Math.PI : RADII.contains(word) ? 0.5 : 0;
            if (kind > 0) {
                // "Girth size" is a girth.
                measure = kind != 1 || Double.isNaN(measure) ? kind : measure;
            } else if (word.equals("inch") || word.equals("inches") || Cell.UNITS.contains(word)) {
                // The last one counts, as in "girth in cm".
                named = word.startsWith("inch") ? "in" : word;
            } else if (!FILLERS.contains(word)) {
                subject.add(word);
            }
        }
        unit = named;
        diameters = measure;
        role = findRole(cell.hasDigit());
    }

    static Heading of(Cell cell) {
        return new Heading(cell, Cell.BLANK);
    }

    /** Whether it says "diameter", "girth" or the like, whatever else it says. */
    boolean namesWidth() {
        return !Double.isNaN(diameters);
    }

    boolean namesId() {
        return hasAny(IDS) || subject.contains("parentid") || subject.contains("pid");
    }

    /** Whether it heads all of a fork's children, however many. */
    boolean isPlural() {
        return subject.contains("children") || subject.contains("daughters");
    }

    /** How surely a child's heading means a child: 2 for "left branch", 1 for a letter, and 0 for "left error". */
    int fitnessAsChild() {
        List<String> foreign = new ArrayList<>(subject);
        foreign.removeIf(word -> CHILDREN.contains(word) || LIMBS.contains(word));
        return !foreign.isEmpty() ? 0 : subject.size() == 1 && subject.get(0).length() == 1 ? 1 : 2;
    }

    /** Whether both are about one branch, as "child 2 girth" and "child 2 diameter" are. */
    boolean hasSubjectOf(Heading other) {
        return subject.equals(other.subject) && digits().equals(other.digits());
    }

    private String digits() {
        StringBuilder digits = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) >= '0' && text.charAt(i) <= '9') {
                digits.append(text.charAt(i));
            }
        }
        return digits.toString();
    }

    /** Whether it may well be the width of the whole tree, or of its bark, and not of the row's branch. */
    boolean namesLooseWidth() {
        List<String> words = wordsOf(text);
        return words.contains("dbh") || words.contains("gbh") || words.contains("thickness") || words.contains("size");
    }

    /** Whether a digit after it is part of a name, as in "child 2" or "tree 3". */
    boolean takesNumber() {
        return role == Role.GROUP || hasAny(List.of("child", "daughter", "branch", "limb", "fork"));
    }

    /** How well it suits the ids that a parent's column refers to, from 0 for not at all. "parentID" suits "ID". */
    int fitnessAsIdFor(Heading parent) {
        if (role != Role.ID && !(role == Role.CHILD && subject.equals(List.of("child")))) {
            return 0;
        }
        List<String> wanted = new ArrayList<>(parent.subject);
        wanted.removeAll(PARENTS);
        return subject.equals(wanted) ? 4 : subject.equals(List.of("id")) ? 3 : hasAny(IDS) && !hasAny(LIMBS) ? 1 : 2;
    }

    private Role findRole(boolean numbered) {
        boolean formula = text.contains("²") || text.contains("^") || text.contains("+");
        if (formula || hasAny(OTHER_QUANTITIES)) {
            // "Parent below the fork" is no column of fork numbers.
            boolean placed = !formula && subject.size() > 1 && subject.remove("fork");
            return placed ? findRole(numbered) : Role.OTHER;
        }
        if (subject.isEmpty()) {
            return namesWidth() && !numbered ? Role.WIDTH : Role.UNKNOWN;
        }
        if (hasAny(PARENTS)) {
            return hasAny(CHILDREN) && text.contains("/") ? Role.OTHER : Role.PARENT;
        }
        if (hasAny(IDS)) {
            boolean ofBranch = subject.size() == 1 || hasAny(LIMBS) || subject.contains("child");
            return hasAny(GROUPS) ? Role.GROUP : ofBranch ? Role.ID : Role.OTHER;
        }
        if (hasAny(CHILDREN) || (hasAny(LIMBS) && numbered)) {
            return Role.CHILD;
        }
        if (hasAny(TRUNKS)) {
            return Role.TRUNK;
        }
        if (subject.size() == 1 && hasAny(LIMBS)) {
            return namesWidth() ? Role.WIDTH : Role.ID;
        }
        return hasAny(GROUPS) && !namesWidth() ? Role.GROUP : Role.UNKNOWN;
    }

    private boolean hasAny(List<String> vocabulary) {
        boolean found = false;
        for (String word : subject) {
            found |= vocabulary.contains(word);
        }
        return found;
    }

    /** Cuts at all but letters, and where a capital follows a small letter. */
    private static List<String> wordsOf(String name) {
        StringBuilder spaced = new StringBuilder();
        char last = ' ';
        for (int i = 0; i < name.length(); i++) {
            char letter = name.charAt(i);
            spaced.append(last >= 'a' && last <= 'z' && letter >= 'A' && letter <= 'Z' ? " " : "");
            spaced.append(Cell.isLetter(letter) ? letter : ' ');
            last = letter;
        }
        List<String> words = new ArrayList<>(Words.split(Words.lower(spaced.toString()), ' '));
        words.removeIf(String::isEmpty);
        return words;
    }
}
