import '../shared/base.css';
import './join.css';
import { render } from 'preact';
import { findKey } from '../../common/link-keys.ts';
import { Join } from './join.tsx';

addEventListener('hashchange', () => location.reload());
render(<Join joinKey={findKey('join', location.href) ?? ''} />, document.getElementById('app') as HTMLElement);
