#include "tests/ui/export/tools.h"

namespace gramstep::samples {

QStringList awkwardNames() {
    return {"%",
            "$",
            "\\x",
            "<script>alert(1)</script>",
            "&amp;",
            "#{}~^",
            "}",
            "a_b_c''",
            "_",
            "^",
            "--<<\"`'",
            "[x]",
            "\\end{document}",
            "\\input{x}",
            "%1 %n",
            "ñÇíőß",
            "λΩ→≤",
            "ж中😀",
            "aⁿ₁",
            "\x1b[31m\n\t",
            "a b",
            "/",
            "'"};
}

bool isFullRun() {
    return qEnvironmentVariableIsSet("GRAMSTEP_FULL_TESTS");
}

QString pdfText(const Lesson& lesson, const ExportOptions& options) {
    return testing::pdfText(exportLesson(lesson, options));
}

} // namespace gramstep::samples
