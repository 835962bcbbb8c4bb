#pragma once

namespace gramstep {

/// The look of the exported page. Its colours are variables named for their roles.
constexpr const char* htmlPlayerStyle = R"css(
:root{color-scheme:light dark}
*{box-sizing:border-box}
[hidden]{display:none!important}
body{margin:0;background:var(--Window);color:var(--Text);overflow-wrap:break-word;
  font:17px/1.55 Inter,'Segoe UI','Helvetica Neue',Arial,sans-serif;font-variant-ligatures:none}
.formula{display:inline-block;max-width:100%;line-height:1.2;white-space:pre-wrap;
  font-size:1.14em;font-family:STIXGeneral,'STIX Two Text','Times New Roman',serif;text-decoration:inherit}
sub,sup{font-size:.7em;line-height:0}
i{padding-right:.05em}
h1{margin:0;padding:.7em 30px;font-size:15px;font-weight:600;background:var(--Panel);
  border-bottom:1px solid var(--Border)}
h2{margin:.2em 0 .4em;font-size:1.5em;font-weight:600;line-height:1.3}
h3{margin:0;font-size:13px;font-weight:600;color:var(--Muted)}
p{margin:.5em 0}
main{padding-bottom:70px}
section{display:flex;flex-wrap:wrap;gap:24px 40px;max-width:1230px;margin:0 auto;padding:24px 30px}
article{flex:1 1 480px;min-width:0;max-width:800px}
aside{flex:0 1 332px;min-width:0;font-size:14px}
aside h3{margin-top:1.3em}
aside>:first-child{margin-top:0}
aside p{color:var(--Muted)}
figure{margin:1em 0 0}
svg{display:block;max-width:100%;height:auto}
ol{margin:.4em 0;padding:0;list-style:none}
li{padding:.2em .5em .2em calc(.6em + var(--indent)*1.25em);border-radius:5px}
li[aria-current]{color:var(--Accent);background:var(--AccentBackground);box-shadow:inset 3px 0 var(--Accent)}
.caution{padding:.55em 1em;border-radius:8px;font-size:.9em;background:var(--CautionBackground)}
.caution::before{content:'!';margin-right:.7em;font-weight:700;color:var(--Caution)}
nav{position:fixed;inset:auto 0 0;display:flex;align-items:center;gap:6px;padding:12px 20px;
  background:var(--Panel);border-top:1px solid var(--Border)}
button,select{height:36px;min-width:40px;font:inherit;font-size:14px;color:inherit;background:var(--Card);
  border:1px solid var(--Border);border-radius:6px;cursor:pointer}
select{max-width:30%;padding:0 .5em}
button:disabled{opacity:.45;cursor:default}
#next{min-width:64px;color:var(--TextOnAccent);background:var(--Accent);border-color:var(--Accent)}
#slider{flex:1;min-width:0;margin:0 14px;accent-color:var(--Accent)}
@media print{nav{display:none}section[hidden]{display:flex!important}section{break-inside:avoid}}
)css";

/// Shows one section at a time. The address ends in its number, so that a step can be linked to.
constexpr const char* htmlPlayerScript = R"js(
const steps = [...document.querySelectorAll('section')];
const control = id => document.getElementById(id);
const stageStarts = [...control('stages').options].map(option => Number(option.value));
const lastStep = steps.length - 1;
let current = 0;

function show(step) {
  current = Math.max(0, Math.min(lastStep, Math.trunc(step) || 0));
  steps.forEach((section, at) => { section.hidden = at !== current; });
  control('slider').value = current;
  control('stages').value = stageStarts.filter(start => start <= current).pop();
  control('first').disabled = control('back').disabled = current === 0;
  control('next').disabled = control('last').disabled = current === lastStep;
  history.replaceState(null, '', '#' + current);
  scrollTo(0, 0);
}

function targetOf(event) {
  const byStage = event.ctrlKey;
  switch (event.key) {
  case 'ArrowRight': case 'PageDown':
    return byStage ? stageStarts.find(start => start > current) ?? lastStep : current + 1;
  case 'ArrowLeft': case 'PageUp':
    return byStage ? stageStarts.filter(start => start < current).pop() ?? 0 : current - 1;
  case 'Home': return 0;
  case 'End': return lastStep;
  default: return null;
  }
}

addEventListener('keydown', event => {
  const target = event.altKey || event.metaKey ? null : targetOf(event);
  if (target === null) return;
  event.preventDefault();
  show(target);
});
const showLinkedStep = () => show(Number(location.hash.slice(1)));
addEventListener('hashchange', showLinkedStep);
control('first').onclick = () => show(0);
control('back').onclick = () => show(current - 1);
control('next').onclick = () => show(current + 1);
control('last').onclick = () => show(lastStep);
control('slider').oninput = control('stages').onchange = event => show(Number(event.target.value));
control('slider').max = lastStep;
document.querySelector('nav').hidden = false;
showLinkedStep();
)js";

} // namespace gramstep
