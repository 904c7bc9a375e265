<script lang="ts">
	import { msg } from '$lib/kernel/wording';
	import { t, verbatim } from '$lib/language';
	import { listBackups } from '$lib/storage/saves/backups';
	import { messageOf } from '$lib/storage/database/errors';
	import type { Backup, BackupReason } from '$lib/storage/database/records';
	import { isIntact } from '$lib/storage/saves/save';
	import { getSession } from '$lib/runtime/session';
	import { storageOf } from '$lib/runtime/session/browser-storage';
	import { exportStored } from './export-game';
	import { describeSave } from '$lib/runtime/session/other-games';
	import { moment } from './wording';

	const { onrestore }: { onrestore: (backup: Backup) => void } = $props();

	const REASONS: Record<BackupReason, string> = {
		automatic: msg('Automatic backup'),
		replaced: msg('Replaced game'),
		damaged: msg('Damaged copy')
	};

	const { db } = storageOf(getSession());
	let open = $state(false);
	let outcome = $state('');

	async function download(backup: Backup): Promise<void> {
		outcome = await exportStored(db, backup).catch((error) =>
			t('Nothing was exported. {cause}', { cause: messageOf(error) })
		);
	}
</script>

<details bind:open>
	<summary class="min-h-[44px] content-center">{t('Backups')}</summary>
	{#if open}
		{#await listBackups(db) then backups}
			<ul class="space-y-2">
				{#each backups as backup (backup.id)}
					{@const label = `${t(REASONS[backup.reason])}, ${moment(backup.keptAt)}`}
					<li class="flex flex-wrap items-center gap-2 card">
						<p class="w-full">
							{label}
							{#if isIntact(backup.save)}<span class="block note">{describeSave(backup.save)}</span>{/if}
						</p>
						{#if isIntact(backup.save)}
							<button
								type="button"
								class="btn"
								aria-label={t('Restore: {backup}', { backup: verbatim(label) })}
								onclick={() => onrestore(backup)}
							>
								{t('Restore')}
							</button>
						{/if}
						<button
							type="button"
							class="btn"
							aria-label={t('Export: {backup}', { backup: verbatim(label) })}
							onclick={() => download(backup)}
						>
							{t('Export')}
						</button>
					</li>
				{:else}
					<li class="note">{t('There are none yet.')}</li>
				{/each}
			</ul>
		{:catch}
			<p class="note">{t('The backups cannot be read while the browser’s storage does not answer.')}</p>
		{/await}
		<p aria-live="polite" class="mt-2 note">{outcome}</p>
	{/if}
</details>
