/** The preview server, which builds the site again whenever its content changes. */
package org.arboretum.site.serve;
