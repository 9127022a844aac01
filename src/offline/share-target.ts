import { registerRoute } from 'workbox-routing';
import { keepShared } from '../lib/storage/import/shared-inbox';

/** Answers the manifest's `share_target`, which no static host could. */
export function receiveShares(scope: string): void {
  registerRoute(
    ({ url }) => url.href === `${scope}share`,
    async ({ request }) => {
      try {
        await keepShared(scope, await request.formData());
        return Response.redirect(`${scope}import`, 303);
      } catch {
        return Response.redirect(`${scope}import?share=failed`, 303);
      }
    },
    'POST',
  );
}
