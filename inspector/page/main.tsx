import { render } from 'preact';
import { OPENING_ID, type Opening } from '../opening.js';
import { App } from './app.js';
import { listenToKeys } from './keys.js';
import { keepInAddress } from './model/address.js';
import { Session } from './model/session.js';

const opening = JSON.parse(document.getElementById(OPENING_ID)?.textContent ?? '') as Opening;
const session = new Session(opening);
keepInAddress(session);
listenToKeys(session);
render(<App session={session} />, document.body.appendChild(document.createElement('div')));
