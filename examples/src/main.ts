import { SCENES } from './scenes/all';
import { html } from './site/dom';
import { readLink, writeLink } from './site/link';
import { ScenePage } from './site/scene-page';

const tabs = Object.entries(SCENES).map(([id, { title }]) =>
  html('a', { href: writeLink(id), 'data-scene': id, draggable: 'false' }, title),
);
document.querySelector('nav')!.append(...tabs);

let page: ScenePage | undefined;

function followAddress(): void {
  const place = readLink(location.hash, SCENES);
  page?.dispose();
  page = new ScenePage(place);
  document.querySelector('main')!.replaceChildren(page.element);
  document.title = `${SCENES[place.scene].title} · leancurve`;
  for (const tab of tabs) tab.ariaCurrent = tab.dataset.scene === place.scene ? 'page' : null;
}

addEventListener('hashchange', followAddress);
followAddress();
