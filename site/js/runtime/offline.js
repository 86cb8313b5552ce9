/** Installs the service worker, and says whether the site is ready for offline use. */
import { siteUrl } from "./site.js";

const NOTICE_SECONDS = 8;
const STATUS = {
  unsupported: "Not available offline. That needs HTTPS, and may not work in a private window.",
  saving: "Saving the site for offline use…",
  failed: "The site could not be saved for offline use. It will try again on your next visit.",
  ready: "Ready for offline use.",
};

/** @param {keyof typeof STATUS} state */
function show(state) {
  for (const element of document.querySelectorAll("[data-offline-status]")) {
    element.setAttribute("data-offline-status", state);
    element.textContent = STATUS[state];
  }
}

/**
 * @param {string} text
 * @param {Record<string, () => void>} buttons
 */
function notify(text, buttons = {}) {
  const notice = document.createElement("p");
  notice.textContent = text;
  for (const [label, action] of Object.entries(buttons)) {
    const button = Object.assign(document.createElement("button"), { type: "button", textContent: label });
    button.addEventListener("click", action);
    notice.append(" ", button);
  }
  document.querySelector(".site-notice")?.replaceChildren(notice);
  return notice;
}

/** @param {Promise<unknown>} quiet settles when a download would no longer slow the page */
export async function keepOffline(quiet) {
  const workers = navigator.serviceWorker;
  if (!workers) return show("unsupported");
  const script = siteUrl("sw.js");
  const isSaved = () => workers.controller?.scriptURL === script;
  let saved = isSaved();
  if (saved) show("ready");

  workers.addEventListener("controllerchange", () => {
    if (!isSaved()) return;
    show("ready");
    if (saved) {
      // Never by itself: a reload would lose what the visitor has on the page.
      const notice = notify("A new version of gcadd is ready.", {
        Reload: () => location.reload(),
        Later: () => notice.remove(),
      });
    } else {
      const notice = notify("gcadd is ready for offline use.");
      setTimeout(() => notice.remove(), NOTICE_SECONDS * 1000);
    }
    saved = true;
  });

  await quiet;
  const registration = await workers.register(script).catch(() => undefined);
  if (!registration) return show(saved ? "ready" : "unsupported");
  if (registration.active) {
    show("ready");
    return registration.update().catch(() => {}); // it fails when offline
  }
  show("saving");
  const { installing } = registration;
  installing?.addEventListener("statechange", () => {
    if (installing.state === "redundant" && !saved) show("failed");
  });
}
