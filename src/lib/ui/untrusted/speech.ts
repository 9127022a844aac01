/** Turns each stretch of speech into a button. Call the result to stop what it is saying. */
export function offerSpeech(card: ParentNode): () => void {
  const stretches = card.querySelectorAll<HTMLDataElement>('data.speech');
  const synthesis = stretches.length > 0 ? globalThis.speechSynthesis : undefined;
  // Browsers start to list their voices when first asked.
  synthesis?.getVoices();
  let hasSpoken = false;
  for (const stretch of stretches) {
    const { lang, value: words } = stretch;
    const button = document.createElement('button');
    button.className = 'listen';
    button.textContent = 'Listen';
    button.onclick = (): void => {
      const fallBack = (): void => button.replaceWith(inWriting(words, lang));
      const voices = synthesis?.getVoices() ?? [];
      const voice = ownVoice(voices, lang);
      // Some phones list no voices, and speak all the same.
      if (!synthesis || (voices.length > 0 && !voice)) return fallBack();
      const utterance = new SpeechSynthesisUtterance(words);
      utterance.lang = lang;
      if (voice) utterance.voice = voice;
      utterance.onerror = ({ error }): void => {
        if (error !== 'interrupted' && error !== 'canceled') fallBack();
      };
      if (synthesis.speaking) synthesis.cancel();
      synthesis.speak(utterance);
      hasSpoken = true;
    };
    stretch.replaceWith(button);
  }
  return () => void (hasSpoken && synthesis?.cancel());
}

/** Other voices would send the card's words to a server. */
function ownVoice(voices: SpeechSynthesisVoice[], lang: string): SpeechSynthesisVoice | undefined {
  const tag = (name: string): string => `${name.toLowerCase().replaceAll('_', '-')}-`;
  const own = voices.filter(({ localService }) => localService);
  const language = tag(lang.split('-')[0]);
  return (
    own.find((voice) => !lang || tag(voice.lang) === tag(lang)) ??
    own.find((voice) => tag(voice.lang).startsWith(language))
  );
}

function inWriting(words: string, lang: string): HTMLElement {
  const [details, summary] = [document.createElement('details'), document.createElement('summary')];
  summary.textContent = `This device has no voice${lang && ` for ${lang}`}. Show the words`;
  details.append(summary, words);
  return details;
}
