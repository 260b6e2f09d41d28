import '../shared/base.css';
import './layout.css';
import { render } from 'preact';
import { App } from './app.tsx';

// A file dropped beside its target would otherwise open in place of the page.
for (const type of ['dragover', 'drop']) addEventListener(type, (event) => event.preventDefault());

render(<App />, document.getElementById('app') as HTMLElement);
