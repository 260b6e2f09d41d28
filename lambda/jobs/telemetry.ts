import { Logger } from '@aws-lambda-powertools/logger';
import { Metrics, MetricUnit } from '@aws-lambda-powertools/metrics';

/** Ratings are private, and problems and warnings quote them. Log keys and counts, and never a message. */
export const logger = new Logger();

const metrics = new Metrics({ namespace: 'Matchmaker' });

const COUNTERS = { solved: 'FilesSolved', refused: 'FilesRefused', failed: 'FilesFailed' } as const;

export function countFile(outcome: keyof typeof COUNTERS): void {
  count(COUNTERS[outcome]);
}

export function count(metric: string): void {
  metrics.singleMetric().addMetric(metric, MetricUnit.Count, 1);
}

/** For a fault that is caught, and that Lambda's own count of errors would miss. */
export function reportFault(message: string, error: unknown, about: Record<string, string>): void {
  // A syntax error quotes the text that it was parsing, which may be someone's answers.
  logger.error(message, { ...about, error: error instanceof SyntaxError ? error.name : error });
  count('Faults');
}

export function recordSolveTime(milliseconds: number): void {
  metrics.singleMetric().addMetric('SolveTime', MetricUnit.Milliseconds, milliseconds);
}
