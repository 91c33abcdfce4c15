/** Makes one page and the files that it needs into a SCORM package, or into a single HTML file. */
package org.arboretum.site.packaging;
