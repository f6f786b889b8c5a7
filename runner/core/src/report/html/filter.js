"use strict";
{
  const form = document.getElementById("filters");
  const [status, trait, text, count] =
    ["status", "trait", "text", "count"].map((id) => document.getElementById(id));
  const topics = [...document.querySelectorAll(".topic")].map((element) => ({
    element,
    wasOpen: element.open,
    cases: [...element.querySelectorAll(".case")].map((element) => ({ element, text: null })),
  }));
  const total = topics.reduce((sum, topic) => sum + topic.cases.length, 0);
  let wasFiltered = false;

  // A case's text is gathered the first time it is searched, so that the page loads without it.
  const textOf = (entry) => {
    const parts = ".source, .answer code, .answer samp, .answer small, .note, .reason";
    entry.text ??= [entry.element.id.slice("case/".length)]
      .concat([...entry.element.querySelectorAll(parts)].map((part) => part.textContent))
      .join("\n")
      .toLowerCase();
    return entry.text;
  };

  const has = (list, wanted) =>
    wanted === "" || (wanted === "*" ? list !== "" : list.split(" ").includes(wanted));

  const filter = () => {
    const words = text.value.toLowerCase().split(/\s+/).filter(Boolean);
    const isFiltered = Boolean(status.value || trait.value || words.length);
    let shown = 0;
    for (const topic of topics) {
      const before = shown;
      for (const entry of topic.cases) {
        const { dataset } = entry.element;
        const matches =
          has(dataset.status, status.value) &&
          has(dataset.traits, trait.value) &&
          words.every((word) => textOf(entry).includes(word));
        entry.element.hidden = !matches;
        shown += matches;
      }
      // A filter opens the topics that match, and clearing it puts them back as they were.
      if (!wasFiltered) topic.wasOpen = topic.element.open;
      topic.element.open = isFiltered || topic.wasOpen;
      topic.element.hidden = shown === before;
    }
    wasFiltered = isFiltered;
    count.textContent = isFiltered ? `${shown} of ${total} cases` : "";
  };

  const openLinkedCase = () => {
    const linked = document.getElementById(decodeURIComponent(location.hash.slice(1)));
    if (linked?.matches(".case")) {
      linked.open = linked.parentElement.open = true;
      linked.querySelector("summary").focus();
    }
  };

  form.addEventListener("input", filter);
  form.addEventListener("submit", (event) => event.preventDefault());
  form.addEventListener("reset", (event) => {
    event.preventDefault();
    status.value = trait.value = text.value = "";
    filter();
  });
  addEventListener("keydown", (event) => {
    if (event.key === "/" && event.target !== text && !event.ctrlKey && !event.metaKey) {
      event.preventDefault();
      text.focus();
    }
  });
  addEventListener("hashchange", openLinkedCase);
  // A browser may put back the values of the controls after a reload.
  addEventListener("pageshow", filter);
  form.hidden = false;
  openLinkedCase();
}
