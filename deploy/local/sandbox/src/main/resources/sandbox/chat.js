import { bubble, element, summary } from "./bubbles.js";

const POLL_MILLIS = 500;
const $ = (id) => document.getElementById(id);
const button = (label, onclick) => element("button", { onclick }, label);

let me = Number(sessionStorage.getItem("me") ?? 7002);
let state = { people: [], messages: [], menu: [], samples: [] };
let replyTo = null;
let toastTimer;
const lastSeen = new Map();
const drawn = new Map();

async function call(action, fields = {}) {
  const body = new FormData();
  Object.entries({ as: me, ...fields }).forEach(([name, value]) => body.append(name, value));
  const response = await fetch(`/chat/${action}`, { method: "POST", headers: { "X-Sandbox": "page" }, body });
  const answer = await response.json();
  if (!response.ok) throw new Error(answer.text);
  return answer;
}

function toast(text) {
  if (!text) return;
  Object.assign($("toast"), { textContent: text, hidden: false });
  clearTimeout(toastTimer);
  toastTimer = setTimeout(() => ($("toast").hidden = true), 3500);
}

async function act(action, fields) {
  showTools(false);
  try {
    toast((await call(action, fields)).text);
    await refresh();
    return true;
  } catch (failure) {
    toast(failure.message);
    return false;
  }
}

const actions = {
  say: (text) => act("say", { text }),
  press: (message, data) => act("press", { message: message.id, data }),
  replyTo(message) {
    replyTo = message;
    drawPending();
    $("text").focus();
  },
  follow(link) {
    $("chooser").querySelector("form").replaceChildren(
      ...state.people.map(({ id, name, part }) => button(`${name} · ${part}`, () => openAs(id, link))),
      button("Nobody"));
    $("chooser").showModal();
  },
};

function openAs(id, link) {
  become(id);
  act("follow", { link });
}

function become(id) {
  me = id;
  sessionStorage.setItem("me", id);
  discard();
  refresh();
}

// Redraws a part only when its data has changed, so that focus and selections stay.
function draw(id, data, children) {
  const signature = JSON.stringify(data);
  if (drawn.get(id) === signature) return false;
  drawn.set(id, signature);
  $(id).replaceChildren(...children());
  return true;
}

function face({ id, name, part, received }) {
  const unread = received.filter((message) => message > (lastSeen.get(id) ?? 0)).length;
  return element("button", { onclick: () => become(id), className: part.toLowerCase(), ariaPressed: String(id === me) },
    element("span", { className: "avatar", ariaHidden: "true" }, name[0]),
    element("span", {}, name, element("small", {}, part)),
    unread > 0 && element("span", { className: "unread", title: "Unread" }, String(unread)));
}

function bubbles() {
  const albums = [];
  for (const message of state.messages) {
    const { albumId } = message.content;
    if (albumId && albumId === albums.at(-1)?.[0].content.albumId) albums.at(-1).push(message);
    else albums.push([message]);
  }
  return albums.map((album) => bubble(album, state.messages.find(({ id }) => id === album[0].replyTo), actions));
}

function drawMenu() {
  const typed = $("text").value;
  const entries = state.menu.filter(({ command }) => !typed.startsWith("/") || `/${command}`.startsWith(typed));
  draw("menu", entries, () => entries.map(({ command, description }) => element("li", {},
    element("button", { onclick: () => chooseCommand(command) }, element("b", {}, `/${command}`), description))));
}

function chooseCommand(command) {
  $("menu").hidden = true;
  if ($("text").value.startsWith("/")) $("text").value = "";
  actions.say(`/${command}`);
}

function drawPending() {
  const parts = [...$("files").files].map(({ name }) => name);
  if (replyTo) parts.unshift(`Reply to: ${summary(replyTo)}`);
  $("pending").hidden = parts.length === 0;
  $("pending").firstChild.textContent = parts.join(" · ");
}

function discard() {
  replyTo = null;
  $("files").value = "";
  drawPending();
}

async function refresh() {
  const asked = me;
  const answer = await call("state");
  if (asked !== me) return;
  state = answer;
  const self = state.people.find(({ id }) => id === me);
  const newest = state.messages.at(-1)?.id ?? 0;
  const scroller = $("scroller");
  const following = scroller.scrollHeight - scroller.scrollTop - scroller.clientHeight < 120;
  const ownNews = !state.messages.at(-1)?.fromBot && newest !== lastSeen.get(me);
  lastSeen.set(me, newest);
  const switched = draw("hint", me, () => [self.hint]);
  $("text").placeholder = `Write as ${self.name.split(" ")[0]}`;
  draw("people", [me, state.people], () => state.people.map(face));
  draw("suggestions", me, () => self.suggestions.map((text) => button(text, () => actions.say(text))));
  draw("samples", state.samples, () => state.samples.map((text, index) => button(text, () => act("sample", { index }))));
  drawMenu();
  if (draw("messages", state.messages, bubbles) && (following || switched || ownNews)) {
    scroller.scrollTop = scroller.scrollHeight;
  }
  if (switched) $("people").querySelector("[aria-pressed=true]").scrollIntoView({ inline: "nearest", block: "nearest" });
}

function invite({ name, role, students, link, joined }) {
  const owner = state.people.find((person) => person.name === name);
  return element("li", {}, element("span", {}, name, element("small", {}, [role, ...students].join(" · "))),
    joined ? "joined" : button("Open", () => (owner ? openAs(owner.id, link) : actions.follow(link))));
}

function showTools(open) {
  $("tools").classList.toggle("open", open);
  $("open-tools").ariaExpanded = String(open);
}

async function listInvites() {
  const invites = await call("invites");
  $("invites").replaceChildren(...invites.map(invite));
  if (invites.length === 0) toast("The roster is empty. Send the sample roster first.");
}

$("composer").onsubmit = async (event) => {
  event.preventDefault();
  const text = $("text").value;
  const files = Object.fromEntries([...$("files").files].map((file, index) => [`file${index}`, file]));
  if (!text.trim() && $("files").files.length === 0) return;
  const sending = act("say", { text, replyTo: replyTo?.id ?? 0, ...files });
  $("text").value = "";
  $("menu").hidden = true;
  discard();
  if (!(await sending)) $("text").value = text;
};
$("text").onkeydown = (event) => {
  if (event.key === "Enter" && !event.shiftKey && !event.isComposing) {
    event.preventDefault();
    $("composer").requestSubmit();
  }
};
$("text").oninput = () => {
  $("menu").hidden = !/^\/\w*$/.test($("text").value);
  drawMenu();
};
$("open-menu").onclick = () => ($("menu").hidden = !$("menu").hidden);
$("open-tools").onclick = () => showTools(!$("tools").classList.contains("open"));
$("attach").onclick = () => $("files").click();
$("files").onchange = drawPending;
$("pending").lastChild.onclick = discard;
$("block").onclick = async () => (await act("block")) && toast("Blocked, until this person writes to the bot again.");
$("list-invites").onclick = () => listInvites().catch((failure) => toast(failure.message));
$("roster").onclick = () => {
  become(state.people.find(({ part }) => part === "Admin").id);
  act("roster");
};

for (;;) {
  await refresh().catch(() => toast("The sandbox does not answer. Is ./crier up still running?"));
  await new Promise((resume) => setTimeout(resume, POLL_MILLIS));
}
