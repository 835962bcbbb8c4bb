#include "tests/ui/export/tools.h"
#include "ui/export/html.h"

#include <QDir>
#include <QFileInfo>
#include <QStandardPaths>
#include <QUrl>

namespace gramstep::samples {
namespace {

using ::testing::HasSubstr;

QByteArray htmlFile(const Lesson& lesson) {
    return exportLesson(lesson, {.format = ExportOptions::Format::Html});
}

/// Opens the page with a script added, which calls `note()` with what it sees. Returns the notes.
std::string notesOfBrowser(QByteArray page, const QByteArray& script) {
    const testing::TestFolder folder;
    page.replace("</body>",
                 R"js(<script>
        const notes = [];
        const note = text => notes.push(text);
        const shown = () => [...document.querySelectorAll('section')].filter(section => section.offsetHeight > 0);
        const noteStep = () => note(shown().map(section => section.querySelector('h3').textContent.slice(-6)));
        const press = (key, ctrlKey) => {
          document.body.dispatchEvent(new KeyboardEvent('keydown', {key, ctrlKey, bubbles: true}));
          noteStep();
        };
        const click = id => { document.getElementById(id).click(); noteStep(); };)js" +
                     script +
                     "document.body.textContent = 'notes: ' + notes.join(';') + '.';</script></body>");
    QStringList arguments{"--headless",
                          "--disable-gpu",
                          "--disable-quic",
                          "--no-first-run",
                          "--disable-background-networking",
                          "--disable-component-update",
                          "--disable-sync",
                          "--user-data-dir=" + folder.path() + "/profile",
                          "--dump-dom",
                          QUrl::fromLocalFile(folder.write("steps.html", page)).toString()};
    // Chromium refuses to start as root with its sandbox.
    if (QFileInfo{folder.path()}.ownerId() == 0)
        arguments.push_front("--no-sandbox");
    return testing::outputOf(
        QStandardPaths::findExecutable("chromium").isEmpty() ? "chromium-browser" : "chromium", arguments);
}

TEST(Html, SymbolsAreTypesetAndEscaped) {
    EXPECT_EQ(htmlOf(QStringLiteral("<b> ") + Text::variable("X_&") + Text::terminal("<")).toStdString(),
              R"(&lt;b&gt; <span class="formula"><i>X</i><sub>&amp;</sub>&lt;</span>)");
}

TEST(Html, IsOneFileWithOnlyItsOwnScript) {
    const QByteArray page = htmlFile(*everyFigure("</title><script>alert(1)</script>"));
    EXPECT_EQ(page.count("<script"), 1);
    EXPECT_EQ(page.count("</title>"), 1);
    EXPECT_EQ(page.count("<section>"), 5);
    for (const char* reference : {"src=", "href=", "url(", "@import"})
        EXPECT_FALSE(page.contains(reference)) << reference;
}

TEST(Html, StepsWithKeysAndButtonsInABrowser) {
    if (!isFullRun())
        GTEST_SKIP() << "Needs Chromium: ./dev test --full";
    EXPECT_THAT(
        notesOfBrowser(
            htmlFile(*repeatedSteps(5)),
            "press('ArrowRight'); press('PageDown'); press('ArrowLeft'); press('End'); press('ArrowRight');"
            "click('back'); press('ArrowLeft', true); click('next'); click('last');"),
        HasSubstr("notes: 1 of 5;2 of 5;1 of 5;5 of 5;5 of 5;4 of 5;1 of 5;2 of 5;5 of 5."));
}

TEST(Html, SymbolsStayTextInABrowser) {
    if (!isFullRun())
        GTEST_SKIP() << "Needs Chromium: ./dev test --full";
    EXPECT_THAT(
        notesOfBrowser(
            htmlFile(*everyFigure("<img>&lt;")),
            "note(document.images.length); note(document.querySelector('h1').textContent === 'Sample "
            "<img>&lt;');"
            "note([...document.querySelectorAll('text')].some(text => text.textContent === '<img>&lt;'));"),
        HasSubstr("notes: 0;true;true."));
}

} // namespace
} // namespace gramstep::samples
