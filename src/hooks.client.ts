import { chooseStorageName } from '$lib/device/copies/choose-name';

export const init = chooseStorageName;
