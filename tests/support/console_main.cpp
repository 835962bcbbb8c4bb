#include "ui/lesson/model/ui_language.h"

#include <QCoreApplication>

#include <gtest/gtest.h>

int main(int argc, char** argv) {
    ::testing::InitGoogleTest(&argc, argv);
    const QCoreApplication application{argc, argv};
    gramstep::setLanguage("en");
    return RUN_ALL_TESTS();
}
