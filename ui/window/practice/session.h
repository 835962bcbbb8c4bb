#pragma once

#include "ui/window/practice/practice_bar.h"

namespace gramstep {

/// One way of practising. While it lives, it decides what the player and the bar show.
class PracticeSession : public QObject {
public:
    virtual void check() = 0;
    virtual void hint() = 0;
    virtual void skip() {}
    virtual void goOn() = 0;
};

} // namespace gramstep
