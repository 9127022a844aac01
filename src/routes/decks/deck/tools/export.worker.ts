import { answerCalls } from '$lib/ui/worker/calls';
import { exportJob } from './export-job';

answerCalls(exportJob);
