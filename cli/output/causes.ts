/** The report's codes for what happened in the output folder. */
export const OUTPUT_CAUSES = {
  'not-written': {
    title: 'Files that could not be written',
    cure: 'Check the output folder’s permissions and free space, or choose another disk. Then run the same command again.',
  },
  'kept-edit': {
    title: 'Files that you changed in the output folder, which were kept',
    cure: 'Make the same change in the source, then add --overwrite to replace them.',
    isNotFlash: true,
  },
} as const;
