/** The most that a movie may hold once decompressed. */
export const MOVIE_SIZE_LIMIT = 256 * 1024 * 1024;
