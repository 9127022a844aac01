// One worker both ways: each worker is bundled apart, and two would each hold SQLite and the parsers.
import { answerCalls } from '$lib/device/worker/calls';
import { exportJob } from './decks/deck/tools/export-job';
import { importJob } from './import/import-job';

answerCalls({ ...importJob, ...exportJob });
