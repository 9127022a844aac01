import { answerCalls } from '$lib/ui/worker/calls';
import { importJob } from './import-job';

answerCalls(importJob);
