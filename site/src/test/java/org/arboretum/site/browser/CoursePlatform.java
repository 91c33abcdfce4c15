package org.arboretum.site.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.FrameLocator;
import com.microsoft.playwright.Page;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.arboretum.site.testing.Archive;
import org.jsoup.Jsoup;

/** scorm-again as a course platform with one student. It keeps only what a package commits. */
final class CoursePlatform {
    /** Two frames deep, as some platforms put a package, and with no saving of its own. */
    private static final String PAGE = """
            <!DOCTYPE html><html lang="en"><title>Course</title><script src="/scorm-again/dist/scorm12.min.js"></script>
            <iframe title="Player" width="1000" height="700" srcdoc="<iframe width=980 height=680></iframe>"></iframe>
            <script>
              const player = () => frames[0].document.querySelector('iframe');
              const go = address => new Promise(loaded => { player().onload = loaded; player().src = address; });
              let record = {}, commits = 0, finishes = 0, errors = [], offline = false;
              async function launch(address) {
                await go('about:blank');
                window.API = new Scorm12API({autocommit: false, logLevel: 5});
                if (record.core) {
                  const {lesson_status, score} = record.core;
                  API.loadFromJSON({suspend_data: record.suspend_data, core: {lesson_status, score, entry: 'resume'}});
                }
                for (const name of ['LMSInitialize', 'LMSGetValue', 'LMSSetValue', 'LMSCommit', 'LMSFinish']) {
                  const call = API[name].bind(API);
                  API[name] = (...values) => {
                    if (name === 'LMSCommit' && offline) return 'false';
                    const answer = call(...values);
                    if (API.LMSGetLastError() !== '0') errors.push(`${name}(${values}): ${API.LMSGetLastError()}`);
                    if (name === 'LMSCommit') { commits++; record = JSON.parse(JSON.stringify(API.cmi)); }
                    if (name === 'LMSFinish') finishes++;
                    return answer;
                  };
                }
                await go(address);
              }
            </script>
            """;

    private final Page page;
    private final Path folder;
    private final List<String> missing = new ArrayList<>();
    private int uploads;

    CoursePlatform(Page page, CourseServer server, Path folder) throws IOException, InterruptedException {
        this.page = page;
        this.folder = folder;
        server.serve("/scorm-again/", Npm.fetch("scorm-again", "3.4.3"));
        server.serve("/platform/", folder);
        Files.writeString(folder.resolve("course.html"), PAGE);
        page.onResponse(response -> {
            if (response.status() >= 400 && response.url().contains("/platform/")) {
                missing.add(response.url());
            }
        });
        page.navigate(URI.create(server.site()).resolve("/platform/course.html").toString());
    }

    /** Closes what is open, and starts the page that this package's manifest names. */
    FrameLocator open(Path zip) throws IOException {
        Archive archive = Archive.of(zip);
        String place = "upload" + ++uploads;
        archive.unpackInto(folder.resolve(place));
        String start =
                Jsoup.parse(archive.text("imsmanifest.xml")).select("resource").attr("href");
        page.evaluate("address => launch(address)", "/platform/" + place + "/" + start);
        return page.frameLocator("iframe").frameLocator("iframe");
    }

    /** The committed score and status, such as "50 incomplete". */
    String grade() {
        return (String) page.evaluate("(record.core.score.raw + ' ' + record.core.lesson_status).trim()");
    }

    Object read(String expression) {
        return page.evaluate(expression);
    }

    void assertNoFaults() {
        assertThat((List<?>) page.evaluate("errors")).isEmpty();
        assertThat(missing).isEmpty();
    }
}
