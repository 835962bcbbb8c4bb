#!/usr/bin/env bash
# Records the README's pictures from the real window. Run it through ./dev animate.
set -euo pipefail
images=$(cd "$(dirname "$0")" && pwd)
scratch=$(mktemp -d)
XDG_CONFIG_HOME=$scratch XDG_DATA_HOME=$scratch XDG_RUNTIME_DIR=$scratch "$images/../../build/bin/gramstep" --lang en &
trap 'kill $!; rm -r "$scratch"' EXIT

window=$(timeout 30 xdotool search --sync --onlyvisible --name Gramstep | head -1)
xdotool windowmove "$window" 0 0 windowfocus "$window" mousemove 900 5
sleep 1

# The lesson has ended when the key no longer changes the picture.
frames=()
shown=
for step in $(seq 0 99); do
    sleep 0.4
    import -window root "$scratch/$step.png"
    signature=$(identify -format '%#' "$scratch/$step.png")
    [[ $signature != "$shown" ]] || break
    shown=$signature
    frames+=("$scratch/$step.png")
    xdotool key Right
done

still=3
convert "${frames[still]}" -strip "$images/window.png"
# It begins with the step of the still picture, for viewers that show only the first frame.
convert -delay 220 "${frames[@]:still}" "${frames[@]:0:still}" +dither -colors 96 -layers Optimize "$images/steps.gif"
