package org.arboretum.web.measure;

import java.util.ArrayList;
import java.util.List;
import org.arboretum.BadInputException;
import org.arboretum.fit.Fork;
import org.arboretum.fit.ForkFit;
import org.arboretum.fit.ForkPlots;
import org.arboretum.fit.ForkSurvey;
import org.arboretum.fit.MeasuredFork;
import org.arboretum.fit.Plots;
import org.arboretum.fit.table.ForkTable;
import org.arboretum.message.FitMessages;
import org.arboretum.message.Language;
import org.arboretum.message.MeasureMessages;
import org.arboretum.message.Message;
import org.arboretum.message.ValidationException;
import org.arboretum.text.Decimals;
import org.arboretum.web.dom.Blobs;
import org.arboretum.web.dom.Localiser;
import org.arboretum.web.dom.Tag;
import org.arboretum.web.dom.Timer;

/** The fit by forks of what a {@link ForkSheet} holds: the exponent, its interval, the charts and each fork's v. */
final class ForkResults {
    /** In milliseconds: typing must pause this long before the text is read again. */
    private static final int PAUSE = 200;

    private static final int MOST_LISTED = 300;
    private static final int MOST_GROUPS = 200;

    final ForkSheet sheet;

    private final PageElements elements;
    private final Tag results;
    private final Tag group;
    private final MarkMenu mark;
    private final Timer reading = new Timer(this::show);
    private List<String> groups = List.of();
    private List<MeasuredFork> forks = List.of();
    private String plot = "";

    ForkResults(PageElements elements) {
        this.elements = elements;
        results = elements.get("fork-results");
        group = elements.get("fork-group").on("change", event -> show());
        mark = new MarkMenu(elements.get("fork-mark").on("change", event -> show()));
        sheet = new ForkSheet(elements, () -> {
            results.with("aria-busy", "true");
            reading.start(PAUSE);
        });
        elements.onClick("fork-save", () -> Blobs.download(Blobs.ofText(csv(), "text/csv"), "forks.csv"));
        elements.onClick(
                "fork-save-plot", () -> Blobs.download(Blobs.ofText(Plots.asFile(plot), "image/svg+xml"), "forks.svg"));
        show();
    }

    void show() {
        List<Message> notes = new ArrayList<>();
        List<Message> warnings = new ArrayList<>();
        Message error = Message.EMPTY;
        String state = "empty";
        try {
            if (!sheet.text().trim().isEmpty()) {
                state = "error";
                ForkSurvey survey = read(notes);
                state = "unfitted";
                warnings.addAll(survey.doubts());
                showSpread(survey);
                ForkFit fit = survey.fit();
                state = "fitted";
                warnings.addAll(0, fit.cautions());
                showFit(fit);
            }
        } catch (BadInputException e) {
            error = ValidationException.reasonOf(e);
        }
        elements.get("fork-error").text(error);
        PageElements.list(elements.get("fork-warnings"), warnings);
        PageElements.list(elements.get("fork-notes"), notes);
        results.with("data-state", state).with("aria-busy", "false");
    }

    private ForkSurvey read(List<Message> notes) {
        ForkTable table = ForkTable.read(sheet.text(), mark.chosen(), "", mark.advice());
        notes.addAll(table.notes());
        ForkSurvey all = new ForkSurvey(table.forks());
        offerGroups(all.groups());
        if (group.getValue().isEmpty()) {
            return all;
        }
        ForkSurvey chosen = all.only(group.getValue());
        notes.add(
                0,
                FitMessages.forksOtherGroups(all.forks().size() - chosen.forks().size()));
        return chosen;
    }

    private void offerGroups(List<String> found) {
        if (!found.equals(groups)) {
            groups = found;
            String chosen = group.getValue();
            List<String> listed = found.subList(0, Math.min(MOST_GROUPS, found.size()));
            group.clear();
            group.option("", MeasureMessages.allGroups());
            for (String name : listed) {
                group.option(name, Message.verbatim(name));
            }
            group.setValue(listed.contains(chosen) ? chosen : "");
        }
    }

    private void showFit(ForkFit fit) {
        elements.get("fork-exponent").text(fit.summary());
        elements.get("fork-count").text(MeasureMessages.forkCount(fit.n()));
        elements.get("fork-interval").text(fit.interval());
        elements.get("fork-verdict").text(fit.verdict());
        elements.get("fork-interval-plot").markup(ForkPlots.interval(fit, language()));
    }

    private void showSpread(ForkSurvey survey) {
        forks = survey.forks();
        plot = ForkPlots.spread(survey, language());
        elements.get("fork-plot").markup(plot);
        elements.get("fork-spread").text(survey.spread());
        Tag list = elements.get("fork-list");
        list.clear();
        for (MeasuredFork measured : forks.subList(0, Math.min(MOST_LISTED, forks.size()))) {
            Fork fork = measured.fork();
            List<Message> children = new ArrayList<>();
            for (double child : fork.children()) {
                children.add(width(child));
            }
            Tag row = list.child(ForkSurvey.isDoubtful(fork) ? "tr doubtful" : "tr");
            row.child("td").text(Message.number(measured.line()));
            row.child("td").text(width(fork.parent()));
            row.child("td").text(Message.allOf(children));
            row.child("td").text(Message.numeral(Decimals.padded(fork.v(), 2)));
        }
        elements.get("fork-unlisted")
                .text(forks.size() > MOST_LISTED ? MeasureMessages.forksUnlisted(MOST_LISTED) : Message.EMPTY);
    }

    private static Message width(double value) {
        return Message.numeral(Decimals.significant(value, 4));
    }

    /** The forks that are shown, as a table that this page and the command read again. */
    private String csv() {
        int most = 0;
        for (MeasuredFork measured : forks) {
            most = Math.max(most, measured.fork().children().length);
        }
        StringBuilder csv = new StringBuilder("parent");
        for (int child = 1; child <= most; child++) {
            csv.append(",child").append(child);
        }
        csv.append(",v\n");
        for (MeasuredFork measured : forks) {
            double[] children = measured.fork().children();
            csv.append(Decimals.format(measured.fork().parent()));
            for (int child = 0; child < most; child++) {
                csv.append(',').append(child < children.length ? Decimals.format(children[child]) : "");
            }
            csv.append(',').append(Decimals.fixed(measured.fork().v(), 4)).append('\n');
        }
        return csv.toString();
    }

    private Language language() {
        return Localiser.languageOf(results);
    }
}
