#include "tests/ui/export/tools.h"

#include <QFile>
#include <QProcess>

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

QByteArray exported(const Lesson& lesson, const ExportOptions& options) {
    const auto result = exportLesson(lesson, options);
    EXPECT_TRUE(result) << result.error().message.toStdString();
    return result ? *result : QByteArray{};
}

bool isFullRun() {
    return qEnvironmentVariableIsSet("GRAMSTEP_FULL_TESTS");
}

QString Workbench::write(const QString& name, const QByteArray& content) const {
    QFile file{folder_.filePath(name)};
    EXPECT_TRUE(file.open(QIODevice::WriteOnly));
    EXPECT_EQ(file.write(content), content.size());
    return file.fileName();
}

std::string Workbench::run(const QString& program, const QStringList& arguments) const {
    constexpr int patience = 300'000;
    QProcess process;
    process.setWorkingDirectory(folder_.path());
    process.setStandardInputFile(QProcess::nullDevice());
    process.start(program, arguments);
    EXPECT_TRUE(process.waitForFinished(patience))
        << program.toStdString() << ": " << process.errorString().toStdString();
    const QByteArray output = process.readAllStandardOutput();
    EXPECT_EQ(process.exitCode(), 0) << output.right(1500).toStdString()
                                     << process.readAllStandardError().right(1500).toStdString();
    return output.toStdString();
}

std::vector<std::string> Workbench::pagesOf(const QString& name) const {
    std::vector<std::string> pages;
    for (const QString& page :
         QString::fromStdString(run("pdftotext", {"-layout", name, "-"})).split(u'\f', Qt::SkipEmptyParts))
        pages.push_back(page.simplified().toStdString());
    return pages;
}

} // namespace gramstep::samples
