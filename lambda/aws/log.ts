import { Logger } from '@aws-lambda-powertools/logger';
import { Metrics, MetricUnit } from '@aws-lambda-powertools/metrics';
import type { Log } from '../jobs/ports.ts';

export const logger = new Logger();

const metrics = new Metrics({ namespace: 'Matchmaker' });

export const log: Log = {
  info: (message, details) => logger.info(message, details),
  warn: (message, details) => logger.warn(message, details),
  // A syntax error quotes the text that it was parsing, which may be someone's answers.
  error: (message, error, details) =>
    logger.error(message, { ...details, error: error instanceof SyntaxError ? error.name : error }),
  fault(message, error, details) {
    log.error(message, error, details);
    log.count('Faults');
  },
  count: (metric) => void metrics.singleMetric().addMetric(metric, MetricUnit.Count, 1),
  time: (metric, milliseconds) => void metrics.singleMetric().addMetric(metric, MetricUnit.Milliseconds, milliseconds),
};
