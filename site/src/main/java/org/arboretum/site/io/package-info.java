/** Users' files, text and numbers; atomic writes, digests, threads, progress and warnings. */
package org.arboretum.site.io;
