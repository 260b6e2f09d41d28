import { writeFileSync } from 'node:fs';
import { openApiText } from '../lib/openapi.ts';

writeFileSync('docs/openapi.yaml', openApiText());
