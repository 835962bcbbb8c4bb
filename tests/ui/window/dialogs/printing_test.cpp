#include "tests/support/files.h"
#include "tests/support/programs.h"
#include "tests/ui/render/sample_lesson.h"
#include "ui/window/dialogs/printing.h"

#include <gtest/gtest.h>

namespace gramstep::testing {
namespace {

Pages threeSlides() {
    return pagesOf(*samples::repeatedSteps(3), {.layout = ExportOptions::Layout::Slides});
}

TEST(Printing, FollowsThePrintersPageOrder) {
    const TestFolder folder;
    QPrinter printer;
    printer.setOutputFileName(folder.filePath("printed.pdf"));
    printer.setPageOrder(QPrinter::LastPageFirst);
    ASSERT_FALSE(printOn(printer, threeSlides()));
    EXPECT_TRUE(pdfPages(contentOf(printer.outputFileName())).front().contains("STEP 3 OF 3"));
}

TEST(Printing, ReportsAFileThatCannotBeWritten) {
    const TestFolder folder;
    QPrinter printer;
    printer.setOutputFileName(folder.filePath("gone/printed.pdf"));
    EXPECT_TRUE(printOn(printer, threeSlides()).value().contains("folder does not exist"));
}

} // namespace
} // namespace gramstep::testing
