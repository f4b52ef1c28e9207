#include <pathproof/cli/reports/html/page.hpp>
#include <pathproof/model/text/text.hpp>

#include <array>

namespace pathproof::detail {
namespace {

constexpr std::string_view style = R"(
* { box-sizing: border-box; }
html { color-scheme: light dark; -webkit-text-size-adjust: 100%; }
body { max-width: 76rem; margin: 0 auto; padding: 1.5rem 1rem 3rem; background: var(--paper);
  color: var(--ink); font: 1rem/1.5 system-ui, sans-serif; overflow-wrap: anywhere; }
h1 { margin: 0; font-size: 1.7rem; }
h2 { margin: 2.5rem 0 .75rem; font-size: 1.3rem; line-height: 1.3; }
h3 { margin: 0; font-size: 1rem; }
p, ul { margin: .4rem 0; }
a { color: var(--blue); }
code, pre { font: .9em/1.45 ui-monospace, monospace; }
pre { margin: 0; padding: .2rem .5rem; background: var(--panel); border-radius: 4px;
  white-space: pre-wrap; }
small, .note, dt, figcaption, summary, thead { color: var(--faint); font-size: .875rem;
  font-weight: 400; }
.lines { white-space: pre-line; }
summary { cursor: pointer; }
.headline { font-size: 1.15rem; }
nav { display: flex; flex-wrap: wrap; gap: .2rem 1.2rem; margin-top: .75rem; }
.good { --tone: var(--green); }
.bad { --tone: var(--red); }
.known { --tone: var(--amber); }
.unsure { --tone: var(--violet); }
.neutral { --tone: var(--faint); }
.badge { color: var(--tone); font-weight: 700; white-space: nowrap; }
.card { margin: 1rem 0; padding: .75rem 1rem; border: 1px solid var(--rule);
  border-left: 5px solid var(--tone); border-radius: 6px; }
.claim { padding: .9rem 0; border-top: 1px solid var(--rule); }
.results { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(100%, 20rem), 1fr));
  gap: .2rem 1.5rem; padding: 0; list-style: none; }
.results small { display: block; padding-left: 1.2rem; }
.evidence { display: flex; flex-wrap: wrap; gap: 0 1.5rem; }
.evidence > div { flex: 1 1 15rem; min-width: 0; font-size: .9rem; }
.evidence > :first-child { flex: 0 0 6rem; }
.evidence h4 { margin-bottom: 0; color: var(--faint); font-weight: 400; }
.evidence p { margin: .1rem 0; }
.illustrated { display: flex; flex-wrap: wrap; gap: .5rem 1.5rem; align-items: center; }
.illustrated figure { flex: 1 1 auto; min-width: min(100%, 21rem); text-align: center; }
.illustrated figcaption { contain: inline-size; }
.illustrated svg { min-width: calc(var(--width) * .55); }
.illustrated dl { flex: 9 1 24rem; }
dl { display: grid; grid-template-columns: max-content minmax(0, 1fr); gap: .3rem .8rem;
  margin: .6rem 0; align-items: baseline; }
dd { margin: 0; }
figure { max-width: 100%; margin: .5rem 0; }
svg { max-width: 100%; height: auto; }
.plots { display: flex; flex-wrap: wrap; gap: 0 1.5rem; align-items: start; }
.plots figcaption { contain: inline-size; color: var(--ink); }
.scroll { overflow-x: auto; }
table { border-collapse: collapse; font-size: .875rem; font-variant-numeric: tabular-nums; }
th, td { padding: .15rem .6rem; border-bottom: 1px solid var(--rule); text-align: right;
  white-space: nowrap; }
.totals tr > :first-child { padding-left: 0; text-align: left; }
[hidden] { display: none !important; }
.player { margin: .75rem 0; padding: .5rem .75rem; border: 1px solid var(--rule); border-radius: 6px; }
.player:focus-within { border-color: var(--blue); }
.controls { display: flex; flex-wrap: wrap; gap: .4rem .6rem; align-items: center; }
.controls input { flex: 1 1 8rem; color: inherit; }
button { padding: .15rem .7rem; border: 1px solid var(--faint); border-radius: 4px;
  background: var(--panel); color: inherit; font: inherit; cursor: pointer; }
.stage { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(100%, 26rem), 1fr));
  gap: 0 1.5rem; align-items: start; }
.stage figure { text-align: center; }
.stage svg { min-width: calc(var(--width) * .55); }
.frames { min-height: 19rem; }
.frame .badge { margin-left: .6rem; }
h4 { margin: .5rem 0 .2rem; font-size: .875rem; }
.stage ol { margin: 0; padding: 0; list-style: none; font: .8rem/1.5 ui-monospace, monospace; }
.stage li { padding: 0 .3rem; border-left: 3px solid transparent; white-space: pre-wrap; }
.stage li[aria-current] { border-color: var(--blue); background: var(--panel); font-weight: 700; }
.stage li small { display: inline-block; width: 1.8rem; }
.calls { position: relative; max-height: 19rem; overflow-y: auto; }
@media (max-width: 30rem) {
  .card { padding: .6rem; }
  .wide { display: block; }
}
@media print {
  html { color-scheme: light; font-size: 9.5pt; }
  body { max-width: none; padding: 0; }
  nav, .controls, details:not([open]) { display: none; }
  a { color: inherit; text-decoration: none; }
  h2, h3 { break-after: avoid; }
  .card, .claim, figure, tr { break-inside: avoid; }
  .illustrated svg { min-width: 0; }
  svg { zoom: .75; }
}
)";

// Every step of a player is in the page already. This only chooses the one that is seen.
constexpr std::string_view player_script = R"(
for (const player of document.querySelectorAll('.player')) {
  const all = selector => [...player.querySelectorAll(selector)];
  const [frames, slider, calls] = [all('.frame'), all('input')[0], all('.calls li')];
  const mark = (item, current) => item.ariaCurrent = current ? 'step' : null;
  const show = wanted => {
    slider.value = wanted;
    const frame = frames[slider.value];
    const line = Number(frame.dataset.line);
    for (const other of frames) other.hidden = other !== frame;
    const notes = frame.dataset.notes.split('|');
    for (const note of all('[data-vertex]')) note.textContent = notes[note.dataset.vertex];
    const code = frame.dataset.code.split(' ');
    all('.listing li').forEach((item, index) => mark(item, code.includes(String(index))));
    all('.listing').forEach((listing, index) =>
      listing.hidden = frame.dataset.code ? !listing.querySelector('[aria-current]') : index > 0);
    const end = call => Number(call.dataset.to) || Infinity;
    const open = calls.findLast(call => call.dataset.from <= line && line <= end(call));
    for (const call of calls) {
      call.hidden = call.dataset.from > line;
      call.lastChild.hidden = end(call) > line;
      mark(call, call === open);
    }
    if (open) open.parentNode.scrollTop = open.offsetTop - open.parentNode.clientHeight / 2;
  };
  const move = steps => show(Number(slider.value) + steps);
  slider.oninput = () => move(0);
  for (const button of all('button')) {
    const {go, by} = button.dataset;
    button.onclick = () => by ? move(Number(by)) : show(go);
  }
  player.onkeydown = event => {
    const steps = {ArrowLeft: -1, ArrowRight: 1, Home: -frames.length, End: frames.length};
    const jump = all('[data-key]').find(button => button.dataset.key === event.key.toLowerCase());
    if (event.ctrlKey || event.metaKey || event.altKey || !(jump || steps[event.key])) return;
    event.preventDefault();
    jump ? jump.click() : move(steps[event.key]);
  };
  move(0);
}
)";
// The page's policy lets only that script run. If it changes, a browser's console gives the new
// hash.
constexpr std::string_view script_hash = "sha256-NXHe83UvYyNVGOkV50odo2rtrJ2/r4zbUGBEJIFaO0U=";

struct Look {
  std::string_view name;
  std::string_view sign;
};

Look look_of(Tone tone) {
  static constexpr std::array<Look, 5> looks{
      {{"good", "✓"}, {"bad", "✗"}, {"known", "!"}, {"unsure", "?"}, {"neutral", "–"}}};
  return looks.at(static_cast<std::size_t>(tone));
}

}  // namespace

Markup badge(Tone tone, std::string_view text) {
  return markup("<span class='badge {}'><span aria-hidden='true'>{}</span> {}</span>",
                look_of(tone).name, look_of(tone).sign, text);
}

Markup card(Tone tone, std::string_view id, const Markup& heading, const Markup& content) {
  return markup("<article class='card {}' id='{}'>\n<h3>{}</h3>\n{}</article>\n",
                look_of(tone).name, id, heading, content);
}

Markup labelled(std::string_view lead, std::string_view text, bool verbatim) {
  // A parser drops the line break that follows <pre>, and so keeps one that starts the text.
  return markup("<dt>{}</dt><dd>{}</dd>\n", lead,
                verbatim ? markup("<pre>\n{}</pre>", text) : markup("{}", text));
}

Markup illustrated(const Picture& drawing, const Markup& rows) {
  return markup(
      "<div class='illustrated'>\n<figure><div class='scroll'>{}</div>"
      "<figcaption>{}</figcaption></figure>\n<dl>\n{}</dl>\n</div>\n",
      inline_svg(drawing), drawing.description, rows);
}

Markup plot_figure(const Picture& plot) {
  return markup("<figure><figcaption>{}</figcaption>{}</figure>\n", plot.description,
                inline_svg(plot));
}

std::string page(std::string_view command, const Markup& headline,
                 std::span<const std::string> settings, const Markup& content) {
  // Text is escaped, so only a real player has this tag.
  const bool has_player = content.source.find("<section class='player'") != std::string::npos;
  const Markup policy{has_player ? fmt::format("; script-src '{}'", script_hash) : ""};
  const Markup script{has_player ? fmt::format("<script>{}</script>\n", player_script) : ""};
  return markup(R"(<!DOCTYPE html>
<html lang='en'>
<head>
<meta charset='utf-8'>
<meta http-equiv='Content-Security-Policy' content="default-src 'none'; style-src 'unsafe-inline'{6}">
<meta name='viewport' content='width=device-width, initial-scale=1'>
<title>pathproof {0}</title>
<style>{1}{2}</style>
</head>
<body>
<header>
<h1>pathproof {0}</h1>
<p class='headline'>{3}</p>
<p class='note'>{4}</p>
</header>
<main>
{5}</main>
{7}</body>
</html>
)",
                command, picture_style(), Markup{std::string(style)}, headline,
                join(settings, " · "), content, policy, script)
      .source;
}

}  // namespace pathproof::detail
