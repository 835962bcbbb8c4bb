#!/usr/bin/env bash
# Records the README's pictures from the real window. Run it through ./dev animate.
set -euo pipefail
images=$(cd "$(dirname "$0")" && pwd)
scratch=$(mktemp -d)
XDG_CONFIG_HOME=$scratch XDG_DATA_HOME=$scratch XDG_RUNTIME_DIR=$scratch "$images/../../build/bin/gramstep" --lang en &
trap 'kill $!; rm -r "$scratch"' EXIT

window=$(xdotool search --sync --onlyvisible --name Gramstep | head -1)
xdotool windowmove "$window" 0 0 windowfocus "$window" mousemove 900 5
sleep 1
for step in $(seq -w 0 18); do
    sleep 0.4
    import -window root "$scratch/$step.png"
    xdotool key Right
done

convert "$scratch/03.png" -strip "$images/window.png"
# It begins with the step of the still picture, for viewers that show only the first frame.
convert -delay 220 "$scratch"/{03,04,05,07,08,09,10,11,12,13,14,15,16,17,18,00,02}.png \
    +dither -colors 96 -layers Optimize "$images/steps.gif"
