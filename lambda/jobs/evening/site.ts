import type { Site } from '../../evening/links.ts';

const { PUBLIC_URL = '', RETENTION_DAYS } = process.env;

export const SITE: Site = { url: PUBLIC_URL, retentionDays: RETENTION_DAYS ? Number(RETENTION_DAYS) : undefined };
