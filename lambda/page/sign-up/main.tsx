import '../shared/base.css';
import './join.css';
import { render } from 'preact';
import { Join } from './join.tsx';

addEventListener('hashchange', () => location.reload());
render(<Join joinKey={location.hash.slice(1)} />, document.getElementById('app') as HTMLElement);
