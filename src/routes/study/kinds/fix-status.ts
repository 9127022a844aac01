import { errorCodes } from '$lib/cards/diagnostic';
import type { FixRound } from '$lib/cards/fix/round';
import type { Status } from '../Dock.svelte';

export function fixStatus({ step, result, firstVerdict }: FixRound): Status {
  if (step === 'shown') return { text: 'This is the recommended fix.' };
  if (step === 'solved') {
    return {
      text: firstVerdict === 'fails' ? 'Now it compiles.' : 'Right: it compiles.',
      tone: 'right',
    };
  }
  if (!result) return { text: 'Tap a boxed slot to change it.' };
  if (result.verdict === 'unchecked') return { text: "Not checked: it is not the author's fix." };
  const codes = errorCodes(result.errors).join(', ');
  return { text: `Doesn't compile${codes && `: ${codes}`}`, tone: 'wrong' };
}
