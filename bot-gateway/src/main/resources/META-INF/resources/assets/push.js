// Turns notifications on and off for this browser.
const supported = "serviceWorker" in navigator && "PushManager" in window;
const panel = document.getElementById("push");

async function call(path, body) {
  const answer = await fetch(
    `/api/push/${path}`,
    body && { method: "POST", headers: { "Content-Type": "application/json" }, body: JSON.stringify(body) },
  );
  const json = await answer.json();
  if (!answer.ok) throw new Error(json.message);
  return json;
}

const manager = async () => (await navigator.serviceWorker.ready).pushManager;
const current = async () => (await manager()).getSubscription();

async function turnOn() {
  if ((await Notification.requestPermission()) !== "granted") return;
  const { publicKey } = await call("vapid-key");
  const subscription = await (await manager()).subscribe({ userVisibleOnly: true, applicationServerKey: publicKey });
  try {
    await call("subscribe", subscription);
  } catch (refusal) {
    await subscription.unsubscribe();
    throw refusal;
  }
}

async function turnOff() {
  const subscription = await current();
  if (subscription) {
    // Should Crier miss this call, the push service tells it with the next message.
    await call("unsubscribe", subscription).catch(() => null);
    await subscription.unsubscribe();
  }
}

function say(text) {
  panel.querySelector("[role=status]").textContent = text;
}

async function show() {
  const button = panel.querySelector("button");
  const on = Boolean(await current());
  const blocked = Notification.permission === "denied";
  say(blocked ? "Notifications are blocked in this browser's settings for this site." : on ? "On for this device." : "Off for this device.");
  button.hidden = blocked;
  button.textContent = on ? "Turn off" : "Turn on";
  button.onclick = () => (on ? turnOff() : turnOn()).then(show, (failure) => say(`That did not work: ${failure.message}`));
}

if (supported && panel) {
  // The browser may hold a subscription that Crier has lost, or keeps for whoever signed in here before.
  current().then((subscription) => subscription && call("subscribe", subscription)).then(show, show);
}

if (supported) {
  // The next person at this device must not get this one's notices.
  for (const form of document.querySelectorAll("form[action='/sign-out']")) {
    form.addEventListener("submit", (event) => {
      event.preventDefault();
      Promise.race([turnOff(), new Promise((giveUp) => setTimeout(giveUp, 2000))]).finally(() => form.submit());
    });
  }
}
