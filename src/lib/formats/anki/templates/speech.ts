import { escapeHtml } from '../../../rendering/highlight';
import { plainText } from '../../../rendering/plain-text';

// A body stops at the next opening tag, so that unclosed tags take linear time.
const SPEECH_TAG = /\[anki:tts\b([^[\]]*)\]((?:(?!\[anki:tts\b).)*?)\[\/anki:tts\]/gs;

/** The words are no text of the card, since they may be its answer. The app makes this a button. */
export const SPEECH = /<data class="speech" lang="([\w-]*)" value="([^"]*)"><\/data>/g;

export function speechTag(lang: string, html: string): string {
  return `[anki:tts lang=${lang.replaceAll('-', '_')}]${html}[/anki:tts]`;
}

export function withSpeech(html: string): string {
  if (!html.includes('[anki:tts')) return html;
  return html.replace(SPEECH_TAG, (_, options: string, spoken: string) => {
    const lang = /\blang=["']?([\w-]*)/.exec(options)?.[1].replaceAll('_', '-') ?? '';
    const words = plainText(spoken.replace(/\[sound:[^[\]]*\]/g, ''))
      .replaceAll('[...]', '…')
      .replace(/\s+/g, ' ')
      .trim();
    return words && `<data class="speech" lang="${lang}" value="${escapeHtml(words)}"></data>`;
  });
}
